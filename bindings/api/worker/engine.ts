import createCore, { type EngineFunctions, type EngineModule, type EngineReply } from "#engine";
import createFormats from "#formats";
import { EngineError, InputError } from "../errors.ts";

/** `formats` has the readers and writers of files and the larger searches, and is loaded when one is first needed. */
export type ModuleName = "core" | "formats";

export type Engine = <Name extends keyof EngineFunctions>(
  name: Name,
  request: Parameters<EngineFunctions[Name]>[0],
) => ReturnType<EngineFunctions[Name]>;

export interface LoadedModule {
  readonly functions: EngineModule;
  /** How much larger its memory is than at the start. */
  bytesGrown(): number;
}

/** The names of a module's exports are minified, so its memory is known by its type. */
function memoryBytes(exports: WebAssembly.Exports): number {
  return Object.values(exports).find((value) => value instanceof WebAssembly.Memory)?.buffer.byteLength ?? 0;
}

export async function instantiate(name: ModuleName, compiled: WebAssembly.Module): Promise<LoadedModule> {
  let exports: WebAssembly.Exports = {};
  const functions = await new Promise<EngineModule>((resolve, reject) => {
    (name === "core" ? createCore : createFormats)({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(compiled, imports).then((instance) => {
          exports = instance.exports;
          receive(instance, compiled);
        }, reject);
        return {};
      },
    }).then(resolve, reject);
  });
  const firstBytes = memoryBytes(exports);
  return { functions, bytesGrown: () => memoryBytes(exports) - firstBytes };
}

/** The call needs a search that only `formats` has. */
export class LeftOut extends Error {}

/** Calls the last module that has the function. A refusal is thrown as an `InputError`; any other error is fatal. */
export function engineOf(modules: readonly LoadedModule[]): Engine {
  return (name, request) => {
    const reply = modules.findLast(({ functions }) => name in functions)?.functions[name]?.(request) as
      EngineReply<ReturnType<EngineFunctions[typeof name]>> | undefined;
    if (!reply) throw new EngineError(`no module has ${name}`);
    if ("refused" in reply) throw new InputError(reply.refused, reply);
    if ("leftOut" in reply) throw new LeftOut();
    if ("outOfMemory" in reply) throw new RangeError("out of memory");
    return reply.value;
  };
}
