"""Loads plugins. One that fails or clashes is named and set aside, and the others still work."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from importlib.metadata import Distribution, entry_points
from pathlib import Path
from typing import Any

import pluggy

from shaftwise.engine import hooks
from shaftwise.engine.calculation import Calculation, ProjectKeys, ReportSection, TemplateOverride
from shaftwise.engine.errors import CalculationError, InputError, quoted, suggestion
from shaftwise.engine.hosting.tracing import trace
from shaftwise.engine.model import Project
from shaftwise.engine.model.subject_kinds import SUBJECT_KINDS
from shaftwise.engine.schema import Schema, extended, record

_RETURNS: dict[str, tuple[type, ...]] = {
    "shaftwise_rulebooks": (Path, str),
    "shaftwise_calculations": (Calculation, ProjectKeys),
    "shaftwise_report_sections": (ReportSection, TemplateOverride),
}


@dataclass
class Plugin:
    name: str
    package: str = ""
    version: str = ""
    supplies: list[Any] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


class Registry:
    """The installed plugins, and `extra` ones by name. Each registry has a plugin manager of its own."""

    def __init__(self, extra: Mapping[str, object]) -> None:
        self.manager = pluggy.PluginManager(hooks.GROUP)
        self.manager.add_hookspecs(hooks)
        self.plugins: dict[str, Plugin] = {}
        self.providers: dict[str, dict[str, tuple[str, Calculation]]] = {}
        self.unusable: dict[str, str] = {}
        self.input_checks: dict[Callable[[Project], Sequence[tuple[str, str]]], str] = {}
        self.project_schema: Schema = record(Project, "One propulsion shaft line.")
        points = list(entry_points(group=hooks.GROUP))
        packages = {found: _package(found) for found in {point.dist for point in points}}
        # Ours come first, so that no other package can take a built-in plugin's name.
        for point in sorted(points, key=lambda p: (packages[p.dist][0] != "shaftwise", p.name, p.value)):
            self.add(Plugin(point.name, *packages[point.dist]), point.load)
        for name, module in extra.items():
            self.add(
                Plugin(name, version=getattr(module, "__version__", "")), partial(lambda found: found, module)
            )
        for name, calculation in self.supplied(Calculation):
            self.add_calculation(name, calculation)
        for name, keys in self.supplied(ProjectKeys):
            try:
                self.add_keys(name, keys)
            except ValueError as error:
                self.report(name, f"clashes over a project key: {error}")

    def add(self, plugin: Plugin, load: Any) -> None:
        if plugin.name in self.plugins:
            other = self.plugins[plugin.name].package
            plugin.name = f"{plugin.name} ({plugin.package})"
            plugin.faults.append(f"clashes: {other} has a plugin of the same name")
        self.plugins[plugin.name] = plugin
        if plugin.faults:
            return
        try:
            module = load()
            self.manager.register(module, plugin.name)
            self.manager.check_pending()
            supplies = []
            for hook, kinds in _RETURNS.items():
                for implementation in getattr(self.manager.hook, hook).get_hookimpls():
                    for item in implementation.function() or () if implementation.plugin is module else ():
                        if not isinstance(item, kinds):
                            raise TypeError(f"{hook} must return a list of {kinds[0].__name__}")
                        _check_fields(item)
                        supplies.append(Path(item) if isinstance(item, str) else item)
            if not self.manager.get_hookcallers(module):
                raise TypeError("it has no hook; mark each with @hookimpl")
            plugin.supplies = supplies
        except (Exception, SystemExit) as error:
            trace(error)
            plugin.faults.append(f"failed to load: {type(error).__name__}: {error}")
            if self.manager.has_plugin(plugin.name):
                self.manager.unregister(name=plugin.name)

    def add_calculation(self, plugin: str, calculation: Calculation) -> None:
        name = calculation.name
        providers = self.providers.setdefault(name, {})
        try:
            if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or name in (
                *SUBJECT_KINDS,
                "terms",
                "parameters",
                "inputs",
            ):
                raise ValueError("that name cannot be used in rules")
            for other, provider in providers.values():
                if provider.method == calculation.method or (provider.default and calculation.default):
                    raise ValueError(f"the plugin {other} supplies it too")
            for output in calculation.outputs.values():
                if unknown := set(output.get("x-per", ())) - SUBJECT_KINDS.keys():
                    raise ValueError(f"rows cannot be per {unknown.pop()}")
            self.add_keys(plugin, calculation)
        except ValueError as error:
            self.report(plugin, f"clashes over the calculation {name}: {error}")
            self.unusable[name] = f"the plugin {plugin} clashes over the calculation {name}: {error}"
        providers.setdefault(calculation.method, (plugin, calculation))

    def add_keys(self, plugin: str, holder: Calculation | ProjectKeys) -> None:
        schema = self.project_schema
        for path, fragment in holder.inputs.items():
            schema = extended(schema, path.split("."), fragment)
        self.project_schema = schema
        if holder.check:
            self.input_checks[holder.check] = plugin

    def report(self, plugin: str, fault: str) -> None:
        self.plugins[plugin].faults.append(fault)

    @property
    def faults(self) -> list[str]:
        return [
            f"the plugin {plugin.name} {fault}" for plugin in self.plugins.values() for fault in plugin.faults
        ]

    def fault_summary(self) -> str:
        return "; ".join(self.faults)

    def supplied(self, kind: type[Any]) -> list[tuple[str, Any]]:
        """What the plugins supply of one kind, each with its plugin's name."""
        return [
            (p.name, item) for p in self.plugins.values() for item in p.supplies if isinstance(item, kind)
        ]

    @property
    def rulebook_folders(self) -> list[tuple[str, Path]]:
        return self.supplied(Path)

    def outputs(self) -> dict[str, dict[str, Schema]]:
        return {
            name: {
                key: schema for _, provider in providers.values() for key, schema in provider.outputs.items()
            }
            for name, providers in self.providers.items()
        }

    def methods(self) -> list[str]:
        """The names that choose between providers."""
        return sorted(
            {method for providers in self.providers.values() if len(providers) > 1 for method in providers}
        )

    def provider(self, name: str, method: str | None, preferred: str | None) -> tuple[str, Calculation]:
        """The provider of exactly `method` or else the `preferred` one, if there is such, or the default."""
        if name in self.unusable:
            raise CalculationError(self.unusable[name])
        if name not in self.providers:
            cause = self.fault_summary() or "its plugin is not installed"
            raise CalculationError(f"the calculation {name} is not available: {cause}")
        providers = self.providers[name]
        if method is not None and method not in providers:
            raise CalculationError(f"{name} has no method {quoted(method)}; {suggestion(method, providers)}")
        default = next(
            (entry for entry in providers.values() if entry[1].default), next(iter(providers.values()))
        )
        return providers.get(method or preferred or "", default)

    def known_method(self, method: str | None) -> str | None:
        """A method as the user spelt it, in the form that providers have it."""
        every = [name for providers in self.providers.values() for name in providers]
        if method is None or method in every:
            return method
        if method.casefold() not in every:
            raise InputError(f"unknown method {quoted(method)}; {suggestion(method, self.methods())}")
        return method.casefold()


def _check_fields(item: object) -> None:
    """These slips would otherwise surface far from the plugin, in every command."""
    if isinstance(item, Calculation | ProjectKeys):
        outputs = item.outputs if isinstance(item, Calculation) else {}
        for key, schema in (*item.inputs.items(), *outputs.items()):
            if not isinstance(schema, Mapping):
                raise TypeError(f"{key} needs a schema, such as quantity(...) gives")
    if isinstance(item, Calculation) and isinstance(item.needs, str):
        raise TypeError("needs must be a list of keys")


def _package(distribution: Distribution | None) -> tuple[str, str]:
    metadata = distribution.metadata if distribution else None
    return (metadata["Name"], metadata["Version"]) if metadata else ("", "")
