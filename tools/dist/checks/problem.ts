/** Something that a store would reject. */
export interface Problem {
  file: string;
  reason: string;
}

export function problemIf(isWrong: boolean, file: string, reason: string): Problem[] {
  return isWrong ? [{ file, reason }] : [];
}

export function checkLength(file: string, what: string, text: string, min: number, max: number): Problem[] {
  const isWrong = text.trim().length < min || text.length > max;
  return problemIf(isWrong, file, `${what} has ${text.length} characters, and must have ${min} to ${max}`);
}
