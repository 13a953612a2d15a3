import { throwInEnglish } from "../../shared/telling/language/say.ts";

/** For `toThrow`: the same work, with a refusal worded as the command line and the library word it. */
export const inEnglish = (work) => () => {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(throwInEnglish) : result;
  } catch (error) {
    return throwInEnglish(error);
  }
};
