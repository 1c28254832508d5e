/** The address from which to start a worker. One from a blob has the page's content security policy, whatever the host. */
export function launcherOf(module: URL): string {
  return URL.createObjectURL(new Blob([`import ${JSON.stringify(module)};`], { type: "text/javascript" }));
}
