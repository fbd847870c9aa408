/** The kinds of field that steps, checks and queries are made of. */
import * as z from "zod/mini";

export const optional = z.optional;
/** Taken as it is written. */
export const text = z.string();
/** May refer to variables, as in `Hello $NAME`. See `support/template.ts`. */
export const template = z.string();
export const flag = optional(z.literal(true));
export const amount = z.number().check(z.gte(0));

/** Words from a sentence. Quoted text keeps its case. */
export const wording = z.strictObject({ text: template, quoted: z.boolean() });

export function nonEmpty<Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> {
  return z.array(item).check(z.minLength(1));
}

export type Definitions = Record<string, { fields: z.core.$ZodShape }>;

/** The union of the objects that a table of definitions describes. Each has its key under `Tag`. */
export type Defined<Tag extends string, Table extends Definitions> = {
  [Key in keyof Table]: z.output<z.ZodMiniObject<Record<Tag, z.ZodMiniLiteral<Key & string>> & Table[Key]["fields"]>>;
}[keyof Table];

/** The schema of that union. It rejects unknown fields, and gives the known ones in the order of their definition. */
export function schemaOf<T>(tag: string, table: Definitions): z.ZodMiniType<T> {
  const objects = Object.entries(table).map(([key, { fields }]) =>
    z.strictObject({ [tag]: z.literal(key), ...fields }),
  );
  return z.discriminatedUnion(tag, objects as [z.ZodMiniObject]) as z.ZodMiniType as z.ZodMiniType<T>;
}

/** Whether the field holds a template, or a list or record of them. */
export function holdsTemplates(field: z.core.$ZodType): boolean {
  if (field instanceof z.ZodMiniOptional) return holdsTemplates(field.def.innerType);
  if (field instanceof z.ZodMiniArray) return holdsTemplates(field.def.element);
  if (field instanceof z.ZodMiniRecord) return holdsTemplates(field.def.valueType);
  return field === template;
}
