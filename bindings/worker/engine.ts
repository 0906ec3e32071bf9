import createEngine, { type EngineFunctions, type EngineReply } from "#engine";
import { InputError } from "../api/errors.ts";

export type Engine = <Name extends keyof EngineFunctions>(
  name: Name,
  request: Parameters<EngineFunctions[Name]>[0],
) => ReturnType<EngineFunctions[Name]>;

/** Instantiates the module. Calls of the result throw an `InputError` for a refusal; any other error is fatal. */
export async function loadEngine(compiled: WebAssembly.Module): Promise<Engine> {
  const module = await new Promise<Awaited<ReturnType<typeof createEngine>>>((resolve, reject) => {
    createEngine({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(compiled, imports).then((instance) => receive(instance, compiled), reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return (name, request) => {
    const reply: EngineReply<ReturnType<EngineFunctions[typeof name]>> = module[name](request);
    if ("refused" in reply) throw new InputError(reply.refused, reply);
    if ("outOfMemory" in reply) throw new RangeError("out of memory");
    return reply.value;
  };
}
