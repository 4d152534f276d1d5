import type { CalibratedCamera } from "@/shared/api/calibrations";

/** The cameras from above, around the middle of the waving, with a ring for each metre. */
export function CameraRigPlan({ cameras }: { cameras: CalibratedCamera[] }) {
  const furthest = Math.max(...cameras.map(({ position: [x, y] }) => Math.hypot(x, y)));
  const scale = 70 / furthest;
  return (
    <svg className="rig-plan" viewBox="-85 -85 170 170" role="img" aria-label="The cameras from above">
      <title>From above, with a ring for each metre</title>
      {Array.from({ length: Math.min(Math.floor(82 / scale), 30) }, (_, index) => (
        <circle key={index} className="ring" r={(index + 1) * scale} />
      ))}
      {cameras.map(({ position: [x, y], direction: [dx, dy] }, index) => (
        <g key={index} transform={`translate(${x * scale} ${-y * scale})`}>
          <path d="M0 0L34 -15V15Z" transform={`rotate(${(Math.atan2(-dy, dx) * 180) / Math.PI})`} />
          <circle r={9} />
          <text>{index + 1}</text>
        </g>
      ))}
    </svg>
  );
}
