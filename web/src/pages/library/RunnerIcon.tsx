/** A runner with two fading echoes. */
export function RunnerIcon() {
  return (
    <svg className="runner" viewBox="-150 -4 260 140" aria-hidden>
      {[0.08, 0.2, 1].map((opacity, index) => (
        <g key={opacity} opacity={opacity} transform={`translate(${(index - 2) * 48})`}>
          <path className="runner-right" d="M10 34 24 52 44 42M0 72-14 98-42 104-46 115" />
          <path d="M0 72 10 34 12 27" />
          <circle cx="15" cy="15" r="10" />
          <path className="runner-left" d="M10 34-14 42-20 63M0 72 28 88 22 120 34 123" />
        </g>
      ))}
    </svg>
  );
}
