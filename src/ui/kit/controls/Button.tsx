import type { ComponentProps, ReactElement } from "react";

function buttonWith(look: string): (props: ComponentProps<"button">) => ReactElement {
  return ({ className = "", ...props }) => (
    <button type="button" className={`${look} ${className}`} {...props} />
  );
}

export const Button = buttonWith("outlined");
/** The one that most people want next. */
export const PrimaryButton = buttonWith("primary");
/** It looks like a link. */
export const TextButton = buttonWith("link");
