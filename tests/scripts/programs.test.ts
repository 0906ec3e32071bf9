import { delimiter, join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { invocationOf, which } from "../../scripts/lib/programs.js";
import { pretendPlatform } from "../support/platform.ts";
import { scratchFolder } from "./scratch.ts";

afterEach(() => vi.unstubAllEnvs());

function pathWith(...names: string[]): string {
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, ""])));
  vi.stubEnv("PATH", folder);
  return folder;
}

test("a folder with a program's name is passed over", () => {
  const [first, second] = [pathWith("cmake/README"), pathWith("cmake")];
  vi.stubEnv("PATH", [first, second].join(delimiter));
  expect(which("cmake")).toBe(join(second, "cmake"));
});

describe("on Windows", () => {
  test("a program is found by the extensions of PATHEXT, in their order", () => {
    pretendPlatform("win32");
    vi.stubEnv("PATHEXT", ".EXE;.BAT;.CMD");
    const folder = pathWith("npm", "npm.cmd", "cmake.bat", "cmake.exe", "make", "emcmake.py");
    expect(which("npm")).toBe(join(folder, "npm.cmd"));
    expect(which("cmake")).toBe(join(folder, "cmake.exe"));
    expect(which("cmake.bat")).toBe(join(folder, "cmake.bat"));
    expect(which("make", "emcmake")).toBeUndefined();
  });

  test("a batch file goes through cmd with each word quoted, and any other program starts directly", () => {
    pretendPlatform("win32");
    vi.stubEnv("ComSpec", "C:\\Windows\\cmd.exe");
    const folder = pathWith("emcmake.bat", "cmake.exe");
    expect(invocationOf("emcmake", ["cmake", "-DFLAGS=-O1 -g1", "R&D"])).toEqual({
      file: "C:\\Windows\\cmd.exe",
      words: ["/d", "/s", "/c", `""${join(folder, "emcmake.bat")}" "cmake" "-DFLAGS=-O1 -g1" "R&D""`],
      windowsVerbatimArguments: true,
    });
    expect(invocationOf("cmake", ["R&D"])).toMatchObject({ file: join(folder, "cmake.exe"), words: ["R&D"] });
  });
});
