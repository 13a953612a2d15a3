import * as z from "zod/mini";
import { lazily } from "./schema/kind.ts";

/** A part of some gzipped content, in the item's bytes. */
export const CHUNK = { name: "chunk", version: 1, data: lazily(() => z.null()) };
