/** How a host finds, runs and reads plugin modules. */
export interface ModuleLoader {
  /** The URL of what the user named, and what to call it in messages. */
  locate(source: string | URL): { url: string; origin: string };
  /** The module's default export. */
  importDefault(url: string): Promise<unknown>;
  /** The source text at a URL, if there is any. */
  readSource(url: string): Promise<string | undefined>;
}
