import { messageOf } from "@polarweave/core/internal";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Spec } from "vega";

interface Props {
  description: string;
  /** A new function draws a new picture. */
  specAt(width: number): Spec;
}

export function Plot({ description, specAt }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [problem, setProblem] = useState("");

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.round(contentRect.width)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    let isWanted = true;
    const show = (picture: Element[], message: string): void => {
      if (!isWanted) return;
      for (const element of picture) element.setAttribute("aria-hidden", "true");
      frame.current?.replaceChildren(...picture);
      setProblem(message);
    };
    const draw = async (): Promise<void> => {
      const { svgElementOf } = await import("../drawing/vega.js");
      show([await svgElementOf(specAt(width))], "");
    };
    if (width > 0) draw().catch((error) => show([], messageOf(error)));
    return () => {
      isWanted = false;
    };
  }, [specAt, width]);

  return (
    <>
      <div ref={frame} class="plot" role="img" aria-label={description} />
      {problem && <p class="hint">{problem}</p>}
    </>
  );
}
