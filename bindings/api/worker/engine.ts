import createCore, { type EngineFunctions, type EngineModule, type EngineReply } from "#engine";
import createFormats from "#formats";
import { EngineError, InputError } from "../errors.ts";

/** `formats` has the readers and writers of files, and is loaded when one is first needed. */
export type ModuleName = "core" | "formats";

export type Engine = <Name extends keyof EngineFunctions>(
  name: Name,
  request: Parameters<EngineFunctions[Name]>[0],
) => ReturnType<EngineFunctions[Name]>;

export function instantiate(name: ModuleName, compiled: WebAssembly.Module): Promise<EngineModule> {
  return new Promise((resolve, reject) => {
    (name === "core" ? createCore : createFormats)({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(compiled, imports).then((instance) => receive(instance, compiled), reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

/** Calls whichever module has the function. A refusal is thrown as an `InputError`; any other error is fatal. */
export function engineOf(modules: readonly EngineModule[]): Engine {
  return (name, request) => {
    const reply = modules.find((module) => name in module)?.[name]?.(request) as
      EngineReply<ReturnType<EngineFunctions[typeof name]>> | undefined;
    if (!reply) throw new EngineError(`no module has ${name}`);
    if ("refused" in reply) throw new InputError(reply.refused, reply);
    if ("outOfMemory" in reply) throw new RangeError("out of memory");
    return reply.value;
  };
}
