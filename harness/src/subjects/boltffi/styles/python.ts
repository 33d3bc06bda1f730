import { isPlainDomain } from "../../../languages/domains.js";
import { floatSeconds } from "../../../languages/limits.js";
import { python } from "../../../languages/python/consumer.js";
import { type EnumDecl, type Interface, type Signature, type Variant, isPlainEnum } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { shoutySnake, snake } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isInitialiser, isPrimary } from "../capabilities.js";
import { constantArguments } from "../constants.js";
import { typeName } from "./names.js";

const type = (name: string): string => `api.${typeName(name)}`;

function variant(owner: Pick<EnumDecl, "name">, isPlain: boolean, { name }: Variant): string {
  return type(owner.name) + (isPlain ? `.${shoutySnake(name)}` : typeName(name));
}

function refuses(signature: Signature): string | undefined {
  const { returns, async, name } = signature;
  if (returns?.kind === "optional" && returns.inner.kind === "object")
    return "The Python target declines to return an optional object.";
  return async && name === "new" && isInitialiser(signature) ? "`__init__` cannot be async." : undefined;
}

export const pythonIncludes = `"$(python3 -c 'import sysconfig; print(sysconfig.get_path("include"))')"`;

export function pythonLane(api: Interface): Lane {
  const module = optionText(api, "targets.python.module_name", "probe");
  return {
    target: "python",
    refuses,
    limits: [floatSeconds],
    consumer: python({
      // The package finds its extension and the library in its own folder, and generated/ must stay as it is.
      compile: [
        `mkdir -p build/site && cp -R generated/${module} build/site/`,
        `cc -shared -fPIC \${CFLAGS:-} -I ${pythonIncludes} generated/${module}/_native.c -o build/site/${module}/_native.so`,
      ].join("\n"),
      link: `ln -sf "$PWD"/lib/* build/site/${module}/`,
      module,
      environment: 'export PYTHONPATH="$PWD/build/site"',
      extension: true,
      floatSeconds: true,
      constantArguments: constantArguments(api, (name) => `api.${snake(name)}`),
      type,
      field: snake,
      variant: (declaration, each) => variant(declaration, isPlainEnum(declaration), each),
      errorClass: (domain, code) => variant(domain, isPlainDomain(domain), code),
      carriedErrors: { carrier: ({ name }) => `${type(name)}Exception`, attribute: "error" },
      duckTypedCallbacks: true,
      pairedReplies: true,
      callable: snake,
      isInitialiser: isPrimary,
      message: 'str(error) if type(error) is RuntimeError else f"{type(error).__name__}: {error}"',
    }),
  };
}
