"""Runs calculations on demand, each once for one project."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from shaftwise.engine.calculation import BookValues, Calculation, Result, imported
from shaftwise.engine.errors import CalculationError, Fault, InputError, MissingInput, ShaftwiseError
from shaftwise.engine.hosting.book_values import EvaluatedBook
from shaftwise.engine.hosting.registry import Registry
from shaftwise.engine.hosting.tracing import trace
from shaftwise.engine.model import Project
from shaftwise.engine.rules.books.rulebook import Rulebook
from shaftwise.engine.rules.judging.evaluation import Evaluation
from shaftwise.engine.rules.judging.facts import Facts
from shaftwise.engine.rules.language.symbols import Constant
from shaftwise.engine.units import to_si

Made = TypeVar("Made")


class Calculations:
    """The `Context` that providers get. `supporting` gathers the books that only lent parameters."""

    def __init__(
        self,
        project: Project,
        registry: Registry,
        rulebooks: Sequence[Rulebook],
        load_book: Callable[[str], Rulebook],
        method: str | None = None,
    ) -> None:
        self.project, self.registry, self.rulebooks, self.load_book = project, registry, rulebooks, load_book
        self.method = registry.known_method(method or project.analysis.method)
        self.outcomes: dict[tuple[str, ...], Any] = {}
        self.supporting: dict[str, Rulebook] = {}
        self.unseen: set[str] = set()
        self.namesakes: list[str] = []  # warnings of users' parameters that a calculation has passed over

    def varied(self, project: Project) -> "Calculations":
        other = Calculations(project, self.registry, self.rulebooks, self.load_book, self.method)
        other.supporting, other.namesakes = self.supporting, self.namesakes
        return other

    def provider(self, name: str, method: str | None = None) -> Calculation:
        return self.registry.provider(name, method, self.method)[1]

    def describe(self, name: str, method: str | None = None) -> str:
        plugin = self.registry.provider(name, method, self.method)[0]
        return f"the calculation {name} of the plugin {plugin}"

    def result(self, name: str, method: str | None = None) -> Result:
        """Raises `MissingInput`, `CalculationError` or, for an impossible model, `InputError`."""
        provider = self.provider(name, method)
        result: Result = self.once((name, provider.method), lambda: self.run(provider))
        return result

    def output(self, name: str, output: str, method: str | None = None) -> Any:
        """One output, for a rule: it is refused if the result lacks an input."""
        result = self.result(name, method)
        if result.lacking:
            raise MissingInput(*result.lacking)
        if output not in result.outputs:
            raise CalculationError(f"{self.describe(name, method)} did not give its output {output}")
        return self.lazy(name, method, output, result.outputs[output])

    def lazy(self, name: str, method: str | None, label: str, value: Any) -> Any:
        if callable(value):
            value = self.once((name, self.provider(name, method).method, label), value)
        if isinstance(value, MissingInput):
            raise MissingInput(*value.keys)
        return value

    def data(self, name: str) -> Mapping[str, Any]:
        """The JSON of `shaftwise calc`."""
        result = self.result(name)
        if result.data is not None:
            data: Mapping[str, Any] = self.lazy(name, None, "", result.data)
            return data
        return {output: self.lazy(name, None, output, value) for output, value in result.outputs.items()}

    def ran(self) -> list[str]:
        """The calculations that were asked for so far, whether or not they succeeded."""
        return list(dict.fromkeys(key[0] for key in self.outcomes))

    def shown(self) -> list[str]:
        """Those that ran, less those that only served a screening which found nothing."""
        return [name for name in self.ran() if name not in self.unseen]

    def doubts(self) -> list[Fault]:
        results = [outcome for outcome in self.outcomes.values() if isinstance(outcome, Result)]
        pairs = dict.fromkeys((str(key), str(text)) for result in results for key, text in result.doubts)
        return [Fault(message, self.project.source.place(key)) for key, message in pairs]

    def warnings(self) -> list[str]:
        results = [
            outcome
            for (name, *_), outcome in self.outcomes.items()
            if isinstance(outcome, Result) and name not in self.unseen
        ]
        lacking = [
            f"calculated without {key}, which is missing" for result in results for key in result.lacking
        ]
        doubted = {text for result in results for _, text in result.doubts}
        others = [warning for result in results for warning in result.warnings if warning not in doubted]
        return list(dict.fromkeys([*lacking, *others, *self.namesakes]))

    def parameter(self, name: str, default_book: str) -> float:
        books = [book for book in self.rulebooks if name in book.parameters]
        books = [book for book in books if not self.is_namesake(book, name, default_book)]
        if not books:
            books = [self.supporting.setdefault(default_book, self.load_book(default_book))]
        symbols = [book.parameters[book.parameter_name(name, default_book)] for book in books]
        values = {to_si(s.definition.value, s.unit) for s in symbols if isinstance(s.definition, Constant)}
        if len(values) > 1:
            raise CalculationError(
                f"{' and '.join(book.id for book in books)} differ on the parameter {name}; use one"
            )
        return values.pop()

    def is_namesake(self, book: Rulebook, name: str, default_book: str) -> bool:
        """The user's rulebook defines the parameter itself, perhaps before ours had one of that name."""
        if name not in book.resolved.get("own_parameters", ()):
            return False
        from shaftwise.engine.rules.books.stored.first_names import is_later_in

        if is_later := is_later_in(default_book, "parameters", name):
            self.namesakes.append(
                f"calculations take {name} from {default_book}, and not its namesake in {book.id}; "
                f"rename yours or, to change that one, extend {default_book} and give only its value"
            )
        return is_later

    def books_with(self, term: str) -> list[BookValues]:
        evaluation = Evaluation(Facts(self))
        books = [book for book in self.rulebooks if term in book.terms or term in book.rules]
        return [EvaluatedBook(book, evaluation) for book in books]

    def run(self, provider: Calculation) -> Result:
        if missing := [key for key in provider.needs if not _is_given(self.project, key)]:
            raise MissingInput(*missing)
        result = imported(provider.run)(self)
        if not isinstance(result, Result):
            raise TypeError(f"it returned {type(result).__name__}, not a Result")
        if not isinstance(result.outputs, Mapping):
            raise TypeError("its outputs are not a mapping")
        return result

    def once(self, key: tuple[str, ...], make: Callable[[], Any]) -> Any:
        if key not in self.outcomes:
            self.outcomes[key] = CalculationError(f"the calculation {key[0]} needs its own result")
            try:
                self.outcomes[key] = self.guarded(key[0], key[1], make)
            except ShaftwiseError as error:
                self.outcomes[key] = error
        outcome = self.outcomes[key]
        if isinstance(outcome, ShaftwiseError):
            raise outcome.with_traceback(None)
        return outcome

    def guarded(self, name: str, method: str | None, make: Callable[[], Made]) -> Made:
        """Runs a plugin's code, so that whatever it raises names it."""
        try:
            return make()
        except MissingInput:
            raise
        except InputError as error:
            place = self.project.source.place
            faults = [f if f.place.file else type(f)(f.message, place(f.place.key)) for f in error.faults]
            raise InputError(faults) from None
        except (Exception, SystemExit) as error:
            if not isinstance(error, CalculationError):
                trace(error)
            cause = error if isinstance(error, CalculationError) else f"{type(error).__name__}: {error}"
            raise CalculationError(f"{self.describe(name, method)} failed: {cause}") from error


def _is_given(project: Project, key: str) -> bool:
    value: Any = project
    for step in key.split("."):
        value = None if value is None else value.get(step)
    return value is not None and value != ()
