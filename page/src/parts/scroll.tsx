import { type ReactNode, useEffect, useRef, useState } from "react";

/** Content that may be larger than its room. Only then is it a stop for the Tab key, so that the arrows can move it. */
export function Scroll({ className = "", children }: { className?: string; children: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const observer = new ResizeObserver(() =>
      setOverflows(element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight),
    );
    for (const watched of [element, ...element.children]) observer.observe(watched);
    return () => observer.disconnect();
  });
  return (
    <div ref={box} className={`scroll ${className}`} tabIndex={overflows ? 0 : undefined}>
      {children}
    </div>
  );
}
