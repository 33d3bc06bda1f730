/** The part of a node of `clang -ast-dump=json` that is read. */
export interface Node {
  readonly id?: string;
  readonly kind?: string;
  readonly name?: string;
  readonly loc?: { readonly includedFrom?: unknown; readonly expansionLoc?: { readonly includedFrom?: unknown } };
  readonly isImplicit?: boolean;
  readonly storageClass?: string;
  readonly inline?: boolean;
  readonly tagUsed?: string;
  readonly completeDefinition?: boolean;
  readonly ownedTagDecl?: { readonly id: string };
  readonly inner?: readonly Node[];
}

export interface Contents {
  /** Those that the header leaves to the library. */
  readonly functions: readonly string[];
  /** Those of them that are marked `extern`. */
  readonly externs: readonly string[];
  /** How C spells each struct that the header defines. */
  readonly structs: readonly string[];
}

/** The declarations of a scope and of those inside it, each with the namespaces before its name. */
function flattened(nodes: readonly Node[], scope: string): (Node & { scope: string })[] {
  return nodes.flatMap((node) =>
    node.kind === "NamespaceDecl" || node.kind === "LinkageSpecDecl"
      ? flattened(node.inner ?? [], node.name ? `${scope}${node.name}::` : scope)
      : { ...node, scope },
  );
}

/** What the header itself declares, without what it includes. */
export function contentsOf(unit: Node): Contents {
  const own = flattened(
    (unit.inner ?? []).filter(({ loc, isImplicit }) => !isImplicit && !(loc?.expansionLoc ?? loc)?.includedFrom),
    "",
  );
  const functions = own.filter(
    (node) => node.kind === "FunctionDecl" && node.storageClass !== "static" && !node.inline,
  );
  const structs = own
    .filter(({ tagUsed, completeDefinition }) => tagUsed === "struct" && completeDefinition)
    .flatMap(({ id, name, scope }) =>
      name ? `struct ${scope}${name}` : (own.find(({ inner }) => inner?.[0]?.ownedTagDecl?.id === id)?.name ?? []),
    );
  const externs = functions.flatMap(({ name, storageClass }) => (name && storageClass === "extern" ? name : []));
  return {
    functions: [...new Set(functions.flatMap(({ name, scope }) => (name ? scope + name : [])))],
    externs,
    structs,
  };
}

/** The functions that a header leaves to the library, from gcc's `-aux-info`, which has no types of its own. */
export function listedIn(listing: string, header: string): Contents {
  const functions = listing
    .split("\n")
    .filter((line) => line.startsWith(`/* ${header}:`))
    .flatMap((line) => /:[NO]C \*\/ extern .*?([^\s*(]+) \((?!\*)/.exec(line)?.[1] ?? []);
  return { functions: [...new Set(functions)], externs: [], structs: [] };
}
