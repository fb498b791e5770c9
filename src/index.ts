// One bundle serves both entries, and each loads only its own half.

export async function action(): Promise<void> {
  await (await import('./action/main')).runAction();
}

export async function cli(args: string[]): Promise<void> {
  await (await import('./cli/program')).runCli(args);
}
