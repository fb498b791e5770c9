import type { Language } from '../../syntax/languages';

/** For each language: the traps that are easy to read past, then what looks like one and is not. */
export const LANGUAGE_NOTES: Record<Language, string> = {
  javascript:
    'JS/TS: a promise nobody awaits, an async callback in forEach, `||` where 0 or "" is valid, sort() without a comparator, state read before an await and written after it. Tagged SQL templates and JSX text are escaped.',
  python:
    'Python: mutable defaults, closures over a loop variable, a coroutine nobody awaits, blocking calls in async code, `or` where 0 is valid, a generator consumed twice. `%s` with a separate parameter list is a bound query.',
  go: 'Go: an err that is dropped or shadowed, a write to a nil map, defer in a loop, append to a shared slice, a goroutine that cannot exit, an unclosed Body or Rows. From Go 1.22 each iteration has its own loop variable.',
  java: 'Java: == on strings or boxed numbers, unboxing null, resources outside try-with-resources, mutable fields in singletons, int overflow, @Transactional on a self-call.',
  csharp:
    'C#: async void, .Result or .Wait(), an undisposed IDisposable, a lazy query run twice or after disposal, a DbContext shared between tasks. FromSqlInterpolated binds its values and FromSqlRaw does not.',
  c: 'C/C++: lengths against buffer sizes, signed and unsigned mixing, use after free or move, cleanup skipped by an early return, a missing terminator, invalidated iterators.',
  rust: 'Rust: unwrap or indexing on outside input, truncating `as` casts, a lock held across await, unsigned underflow, invariants of unsafe blocks. Leave to the compiler what it rejects.',
  ruby: 'Ruby: nil from find_by or [], an unchecked save, interpolation in where or order, permit!, send or constantize on input, update_all skipping callbacks. 0 and "" are truthy.',
  php: 'PHP: loose == on secrets or strpos results, empty("0"), unescaped output, input in include or unserialize, a reference left by foreach. Blade and Twig escape {{ }}.',
  kotlin:
    'Kotlin: `!!` or a Java platform type that can be null, a catch or runCatching that swallows CancellationException, blocking calls in a suspend function, lateinit read before it is set. == compares values.',
  swift:
    'Swift: `!` or `try!` on outside input, a stored closure that holds self strongly, UI work off the main actor, state read before an await and used after it, a completion handler that a path never calls. Arrays and structs are copied.',
  scala:
    'Scala: .get or .head on what can be empty, a match that misses a case, a Future whose failure is dropped, blocking inside a Future, == between unrelated types, a val read before it is initialised.',
  dart: 'Dart: a Future nobody awaits, BuildContext or setState after an await with no mounted check, `!` or late on what can be unset, a controller or subscription never disposed, == on lists or maps.',
};
