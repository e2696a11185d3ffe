import { Refusal, type Session, type UserError } from '@loadwright/planning';
import type { InputFieldMap, InputShapeFromFields, OutputType } from '@pothos/core';
import { builder, describedEnum, type InputFields, type Types } from './builder.ts';

const UserErrorCode = describedEnum('UserErrorCode', 'Why a mutation was refused.', {
  INVALID: 'The input is wrong. Mend it and try again.',
  NOT_FOUND: 'An id names nothing that the caller may read.',
  FORBIDDEN: 'The caller is not signed in, or may not do this.',
  CONFLICT: 'The records are not in a state that allows this.',
  STALE: 'Shipments or vehicles have changed since the version was made.',
});

const UserErrorType = builder.objectRef<UserError>('UserError').implement({
  description: 'One reason why a mutation changed nothing.',
  fields: (t) => ({
    code: t.expose('code', { type: UserErrorCode, description: 'The kind of reason.' }),
    field: t.stringList({
      nullable: true,
      description: 'The path to the field at fault, such as `["input", "shipments", "3", "weightKg"]`.',
      resolve: ({ field }) => field && ['input', ...field.map(String)],
    }),
    message: t.exposeString('message', { description: 'A sentence that a planner can act on.' }),
  }),
});

/** The GraphQL type that can show a value. */
type TypeFor<Value> = Value extends string
  ? 'String'
  : Value extends string[]
    ? ['String']
    : Value extends (infer Entry)[]
      ? [PothosSchemaTypes.ObjectRef<Types, Entry>]
      : PothosSchemaTypes.ObjectRef<Types, Value>;

interface Mutation<Fields extends InputFieldMap, Result> {
  description: string;
  input: (t: InputFields) => Fields;
  run: (input: InputShapeFromFields<Fields>, session: Session) => Promise<Result>;
  payload: { [Key in keyof NoInfer<Result>]: [type: TypeFor<Result[Key]>, description: string] };
}

type Payload = Record<string, unknown> & { userErrors: UserError[] };

/** Adds a mutation with one `input`, and a payload in which a refusal is data. */
export function mutation<Fields extends InputFieldMap, Result extends object>(
  name: string,
  { description, input, run, payload }: Mutation<Fields, Result>,
): void {
  const typeName = name[0].toUpperCase() + name.slice(1);
  const results = Object.entries(payload) as [string, [OutputType<Types>, string]][];
  const inputType = builder.inputType(`${typeName}Input`, {
    description: `The input of \`${name}\`.`,
    fields: (t): InputFieldMap => input(t),
  });
  const payloadType = builder.objectRef<Payload>(`${typeName}Payload`).implement({
    description: `The outcome of \`${name}\`. When there are user errors, the other fields are null.`,
    fields: (t) => ({
      ...Object.fromEntries(
        results.map(([key, [type, description]]) => [
          key,
          t.field({ type, description, nullable: true, resolve: (result) => result[key] as never }),
        ]),
      ),
      userErrors: t.field({
        type: [UserErrorType],
        description: 'Empty when it succeeded.',
        resolve: ({ userErrors }) => userErrors,
      }),
    }),
  });
  builder.mutationField(name, (t) =>
    t.field({
      type: payloadType,
      description,
      args: { input: t.arg({ type: inputType, required: true, description: 'What to do it with.' }) },
      async resolve(_, args, { session }): Promise<Payload> {
        try {
          return { ...(await run(args.input as InputShapeFromFields<Fields>, session)), userErrors: [] };
        } catch (error) {
          if (error instanceof Refusal) return { userErrors: error.errors };
          throw error;
        }
      },
    }),
  );
}
