/** For a library that reads a setting from the environment as it starts. Programs started later do not inherit it. */
export function withEnvironment<T>(name: string, value: string, work: () => T): T {
  const before = process.env[name];
  process.env[name] = value;
  try {
    return work();
  } finally {
    if (before === undefined) delete process.env[name];
    else process.env[name] = before;
  }
}
