/** A fault that the user can put right. It is printed with its hint and no stack. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly hint: string,
    /** 2 for a wrong call, as with the `hyde` command. */
    readonly exitCode: 1 | 2 = 1,
  ) {
    super(message)
  }
}
