/** Nothing while there is no error. */
export const ErrorText = ({ text }: { text?: string | null }) =>
  text && (
    <p className="error-text" role="alert">
      {text}
    </p>
  );
