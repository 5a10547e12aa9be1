"""Types and signatures from rustdoc's JSON, as text that does not depend on where an item is defined."""

import re
from collections.abc import Iterable
from typing import Any

Json = Any


def variant(node: Json) -> tuple[str, Json]:
    """The tag and content of a Rust enum's value."""
    return (node, None) if isinstance(node, str) else next(iter(node.items()))


def angled(parts: Iterable[str]) -> str:
    joined = ", ".join(parts)
    return f"<{joined}>" if joined else ""


def numbered(fact: str) -> str:
    """Numbers the type parameters, whose names are no part of the interface."""
    order = list(dict.fromkeys(re.findall(r"\$\w+", fact)))
    return re.sub(r"\$\w+", lambda name: f"T{order.index(name[0]) + 1}", fact)


class Signatures:
    def __init__(self, names: dict[int, str]) -> None:
        self.names = names
        # What `Self` stands for.
        self.owner = ""

    def path(self, path: Json) -> str:
        return self.names.get(path["id"], "_") + self.arguments(path["args"])

    def arguments(self, node: Json) -> str:
        if not node:
            return ""
        kind, it = variant(node)
        if kind == "parenthesized":
            return f"({', '.join(map(self.type, it['inputs']))}){self.result(it['output'])}"
        bound = [f"{each['name']} = {self.type(each['binding'])}" for each in it["constraints"]]
        return angled([*map(self.type, it["args"]), *bound])

    def result(self, node: Json) -> str:
        return f" -> {self.type(node)}" if node else ""

    def bounds(self, nodes: Json) -> str:
        return " + ".join(sorted(self.type(node) for node in nodes if "use" not in node))

    def type(self, node: Json) -> str:
        kind, it = variant(node)
        match kind:
            case "generic" if it == "Self":
                return self.owner
            case "generic":
                return f"${it}"
            case "primitive" | "lifetime" | "outlives":
                return str(it)
            case "type" | "equality":
                return self.type(it)
            case "const" | "constant":
                return str(it["expr"])
            case "resolved_path":
                return self.path(it)
            case "borrowed_ref":
                lifetime = f"{it['lifetime']} " if it["lifetime"] else ""
                return f"&{lifetime}{'mut ' * it['is_mutable']}{self.type(it['type'])}"
            case "tuple":
                return f"({', '.join(map(self.type, it))})"
            case "slice":
                return f"[{self.type(it)}]"
            case "array":
                return f"[{self.type(it['type'])}; {it['len']}]"
            case "impl_trait" | "constraint":
                return f"impl {self.bounds(it)}"
            case "trait_bound":
                return ("?" if it["modifier"] == "maybe" else "") + self.path(it["trait"])
            case "dyn_trait":
                return "dyn " + " + ".join(self.path(each["trait"]) for each in it["traits"])
            case "qualified_path":
                return f"{self.type(it['self_type'])}::{it['name']}"
            case "function_pointer":
                return "fn" + self.call(it["sig"])
        raise ValueError(f"no text for {node}")

    def call(self, signature: Json) -> str:
        inputs = (self.type(it) for _, it in signature["inputs"])
        is_method = signature["inputs"] and signature["inputs"][0][0] == "self"
        text = f"({'self: ' if is_method else ''}{', '.join(inputs)}){self.result(signature['output'])}"
        return text.replace(self.owner, "Self").replace("self: &Self", "&self") if self.owner else text

    def generics(self, node: Json) -> str:
        parts = []
        for parameter in node["params"]:
            it = variant(parameter["kind"])[1]
            if not it.get("is_synthetic"):
                bounds = self.bounds(it.get("bounds", [])) or " + ".join(it.get("outlives", []))
                name = ("$" if "type" in parameter["kind"] else "") + parameter["name"]
                parts.append(name + (f": {bounds}" if bounds else ""))
        for kind, it in map(variant, node["where_predicates"]):
            if kind == "bound_predicate":
                parts.append(f"{self.type(it['type'])}: {self.bounds(it['bounds'])}")
        return angled(parts)
