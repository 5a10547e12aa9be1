"""The features, and every public path with its signature, members and traits."""

import json
import os
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from listing import Listing, empty, output
from signatures import Json, Signatures, numbered, variant

# A program cannot name these on a stable compiler.
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}


def features() -> Listing:
    """Each feature, with all those that it turns on."""
    table = tomllib.loads(Path("Cargo.toml").read_text())["features"]

    def reached(name: str) -> set[str]:
        return {name}.union(*(reached(other) for other in table[name] if other in table))

    return {name: reached(name) - {name} for name in table}


def items(released: Listing, features: list[str]) -> Listing:
    # Only this lets a stable rustdoc write JSON. Naming the crate spares the dependencies a rebuild.
    command = "env RUSTC_BOOTSTRAP=ss7wire cargo rustdoc --locked --quiet -p ss7wire --lib"
    choice = f"--no-default-features --features {','.join(features)}"
    output(*f"{command} {choice} -- -Z unstable-options --output-format json --cap-lints allow".split())
    text = Path(os.environ["CARGO_TARGET_DIR"], "doc/ss7wire.json").read_text()
    return Api(json.loads(text), released).listing()


class Api:
    def __init__(self, crate: Json, released: Listing) -> None:
        self.index = {item["id"]: item for item in crate["index"].values()}
        self.paths: dict[int, list[str]] = defaultdict(list)
        self.find_paths(crate["root"], "")
        # An item goes by a path that it was released under, so that a further path changes no signature.
        for paths in self.paths.values():
            paths.sort(key=lambda path: (path not in released, path.count(":"), path))
        names = {int(key): entry["path"][-1] for key, entry in crate["paths"].items()}
        self.text = Signatures(names | {key: paths[0] for key, paths in self.paths.items()})

    def exports(self, module: int) -> dict[str, list[int]]:
        named: dict[str, list[int]] = defaultdict(list)
        globbed: dict[str, list[int]] = {}
        for key in self.index[module]["inner"]["module"]["items"]:
            kind, it = variant(self.index[key]["inner"])
            if kind == "use" and it["is_glob"]:
                globbed |= self.exports(it["id"])
            elif kind == "use":
                named[it["name"]].append(it["id"])
            elif self.index[key]["visibility"] == "public":
                named[self.index[key]["name"]].append(key)
        return globbed | named

    def find_paths(self, module: int, prefix: str) -> None:
        for name, keys in self.exports(module).items():
            for key in keys:
                if key in self.index and "module" in self.index[key]["inner"]:
                    self.find_paths(key, f"{prefix}{name}::")
                else:
                    self.paths[key].append(prefix + name)

    def listing(self) -> Listing:
        listing = empty()
        for key, (first, *others) in self.paths.items():
            self.text.owner = ""
            listing[first].update(map(numbered, self.facts(self.index[key])) if key in self.index else [])
            for path in others:
                listing[path].add(f"is {first}")
        return listing

    def facts(self, item: Json) -> Iterator[str]:
        kind, it = variant(item["inner"])
        if kind not in ("struct", "enum", "trait"):
            yield from self.member(item, "")
            return
        yield kind + self.text.generics(it["generics"])
        if kind == "trait":
            yield from self.trait(it)
        elif kind == "struct":
            yield from self.fields(item, "")
        else:
            variants = [self.index[key] for key in it["variants"]]
            for number, each in enumerate(variants):
                yield each["name"]
                yield from self.fields(each, each["name"])
                if all(other["inner"]["variant"]["kind"] == "plain" for other in variants):
                    given = each["inner"]["variant"]["discriminant"]
                    yield f"{each['name']} as {given['value'] if given else number}"
            if "non_exhaustive" not in item["attrs"]:
                yield f"exactly {len(variants)} variants"
        for key in it.get("impls", []):
            yield from self.implementation(self.index[key]["inner"]["impl"])

    def fields(self, item: Json, prefix: str) -> Iterator[str]:
        shape, it = variant(variant(item["inner"])[1]["kind"])
        keys = it if shape == "tuple" else it["fields"] + [None] * it["has_stripped_fields"] if it else []
        for field in (self.index[key] for key in keys if key is not None):
            yield f"{prefix}.{field['name']}: {self.text.type(field['inner']['struct_field'])}"
        if None not in keys and "non_exhaustive" not in item["attrs"]:
            yield f"{prefix}/{len(keys)}"

    def trait(self, trait: Json) -> Iterator[str]:
        self.text.owner = "Self"
        required = []
        for item in (self.index[key] for key in trait["items"]):
            yield from self.member(item, item["name"])
            kind, it = variant(item["inner"])
            if not it[{"function": "has_body", "assoc_const": "value", "assoc_type": "type"}[kind]]:
                required.append(item["name"])
        yield f"requires ({', '.join(sorted(required))}) and ({self.text.bounds(trait['bounds'])})"
        if trait["is_dyn_compatible"]:
            yield "dyn"
        for it in (self.index[key]["inner"]["impl"] for key in trait["implementations"]):
            # An implementation for one of the crate's types is listed with that type.
            is_own = it["for"].get("resolved_path", {}).get("id") in self.paths
            if not is_own and not it["blanket_impl"]:
                yield f"impl{self.text.generics(it['generics'])} for {self.text.type(it['for'])}"

    def implementation(self, it: Json) -> Iterator[str]:
        if it["blanket_impl"] or it["is_negative"]:
            return
        self.text.owner = self.text.type(it["for"])
        # Lifetimes aside, an implementation may hold for only some arguments of its type.
        is_generic = any(part[0] != "'" for part in self.text.owner.partition("<")[2].split(", ") if part)
        scope = f" in {self.text.generics(it['generics'])} {self.text.owner}" if is_generic else ""
        members = [self.index[key] for key in it["items"] if key in self.index]
        if it["trait"]:
            name = self.text.path(it["trait"])
            if name not in UNSTABLE_TRAITS:
                yield name + ("" if it["is_synthetic"] else scope)
            members = [item for item in members if "assoc_type" in item["inner"]]
        for item in members:
            yield from (fact + scope for fact in self.member(item, item["name"]))

    def member(self, item: Json, name: str) -> Iterator[str]:
        kind, it = variant(item["inner"])
        if kind == "function":
            unsafe = "unsafe " * it["header"]["is_unsafe"]
            yield f"{unsafe}fn {name}{self.text.generics(it['generics'])}{self.text.call(it['sig'])}"
            if it["header"]["is_const"]:
                yield f"const fn {name}".strip()
        elif kind in ("constant", "assoc_const", "static"):
            yield f"const {name}: {self.text.type(it['type'])}"
        else:
            value = self.text.type(it["type"]) if it["type"] else self.text.bounds(it["bounds"])
            yield f"type {name}{self.text.generics(it['generics'])} = {value}"
