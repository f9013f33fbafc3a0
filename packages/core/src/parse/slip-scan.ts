/** Whether the text may call our `reduce` or `scan`, which `find` warns of if it has no initial value. */
export function mayFold(source: string): boolean {
  if (!/pipewright\/(runtime|async)/.test(source)) return false;
  // Far more often than not, `.reduce` is an array's.
  const reachesMembers = /\*\s*as\s|\brequire\b/.test(source);
  return (reachesMembers ? /\b(reduce|scan)\b/ : /(?<![\w$.])(reduce|scan)\b/).test(source);
}
