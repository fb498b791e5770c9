import fc from 'fast-check';
import { languageOf } from '../../../src/syntax/languages';
import { codeOnly } from '../../../src/syntax/lexer';
import { enclosingScope } from '../../../src/context/code/scopes';
import { PATHS } from './samples';

/** The scope of the line that holds HERE, as `name start-end`. */
function scope(path: string, text: string) {
  const lines = text.split('\n');
  const found = enclosingScope(path, lines, lines.findIndex((line) => line.includes('HERE')) + 1);
  return found && `${found.name} ${found.start}-${found.end}`.trim();
}

describe('the scope is the named function around the line', () => {
  test.each([
    [
      'a.ts',
      'f 2-8',
      'a()\nexport async function f<T>(\n  a: { b: T },\n): Promise<{ c: T }> {\n  if (a) {\n    HERE\n  }\n}\nb()',
    ],
    [
      'a.ts',
      'get 3-7',
      'class A {\n  @Input() x = 1\n  @Get("/")\n  @Auth({ a: 1 })\n  async get(): Promise<void> {\n    HERE\n  }\n}',
    ],
    ['a.ts', 'catch 2-4', 'class A {\n  catch(e) {\n    HERE\n  }\n}'],
    ['a.ts', 'f 1-2', 'const f: () => number = () =>\n  HERE + 1;\nb();'],
    ['a.js', 'run 1-5', 'exports.run = function (a) {\n  a.forEach((b) => {\n    HERE\n  });\n};'],
    ['a.js', 'inner 2-4', 'function outer() {\n  const inner = (a) => {\n    HERE\n  };\n}'],
    ['a.js', 'outer 1-3', 'function outer() {\n  const one = () => HERE;\n}'],
    [
      'a.jsx',
      'A 1-5',
      "const A = () => (\n  <p>\n    Don't (ever) {HERE} see http://a.b {c && <br />}\n  </p>\n);",
    ],
    [
      'a.vue',
      'save 4-6',
      '<p>It\'s {{ a }}</p>\n<script lang="ts">\nexport default {\n  save() {\n    HERE\n  },\n};\n</script>',
    ],
    [
      'a.py',
      'f 2-9',
      'class A:\n    @route(\n        "/",\n    )\n    async def f(\n        self,\n    ):\n        if a:\n            HERE\n\n    b = 1',
    ],
    [
      'a.go',
      'Get 1-7',
      'func (s *S[T]) Get(\n\ta int,\n) (map[string]struct{}, interface{}) {\n\tgo func() {\n\t\tHERE\n\t}()\n}',
    ],
    ['a.go', 'f 1-5', 'func f() {\n\tfor _, a := range []int{1} {\n\t\tHERE\n\t}\n}'],
    [
      'A.java',
      'f 2-7',
      'class A {\n  @Test(a = {1})\n  <T> List<T> f(int a) throws B, C {\n    run(() -> {\n      HERE; });\n    synchronized (a) { }\n  }\n}',
    ],
    [
      'A.java',
      'run 3-5',
      'class A { void f() {\n  go(new Runnable() {\n    public void run() {\n      HERE;\n    }\n  });\n} }',
    ],
    [
      'A.cs',
      'F 3-7',
      'namespace N {\n class A {\n  [Get]\n  public (int, int) F<T>(T a) where T : class, new()\n  {\n    HERE;\n  }\n }\n}',
    ],
    ['A.cs', 'F 2-3', 'class A {\n  int F(int a) =>\n    HERE;\n}'],
    [
      'a.c',
      'make 2-8',
      'DEFINE_LOCK(a)\nstatic struct point *\nmake(void)\n{\n  list_for_each(a) {\n    HERE;\n  }\n}',
    ],
    ['a.cpp', 'A 1-4', 'A::A(int a)\n    : b{a}, c(a) {\n  HERE;\n}'],
    [
      'a.rs',
      'f 2-8',
      "impl<T> B for A<T> {\n  #[inline]\n  fn f<'a>(a: &'a str) -> &'a str\n  where T: C,\n  {\n    HERE\n    a.map(|b| { b })\n  }\n}",
    ],
    [
      'a.rb',
      'ok? 2-10',
      'class A\n  def self.ok?(\n    a\n  )\n    a.each do |b|\n      HERE\n    end\n  rescue B\n    false\n  end\nend',
    ],
    [
      'a.php',
      'f 3-7',
      "<p>It's {</p>\n<?php class A {\n  #[Route('/')]\n  public function f(?int $a): ?array\n  {\n    HERE;\n  }\n}",
    ],
    [
      'a.kt',
      'f 2-9',
      'class A {\n  @Test\n  suspend fun <T> List<T>.f(\n    a: Int = 1,\n  ): Int {\n    if (a > 0) {\n      HERE\n    }\n  }\n}',
    ],
    ['a.kt', 'f 1-4', 'fun f(a: Int) =\n  when (a) {\n    1 -> HERE\n  }\nfun g() {}'],
    ['a.kt', "`it's (so)` 1-5", "fun `it's (so)`() = runTest {\n  a.forEach {\n    HERE\n  }\n}"],
    ['a.kt', 'init 2-6', 'class A {\n  init {\n    if (a) {\n      HERE\n    }\n  }\n}'],
    [
      'a.swift',
      'f 2-10',
      'extension A {\n  class func f<T>(_ a: T) throws -> T {\n#if DEBUG\n    switch a {\n    case .b:\n      HERE\n    }\n#endif\n    return a\n  }\n}',
    ],
    [
      'a.swift',
      'body 2-6',
      'struct A: View {\n  var body: some View {\n    VStack {\n      HERE\n    }\n  }\n}',
    ],
    [
      'a.swift',
      'init 2-6',
      'class A {\n  public init?(a: Int) {\n    guard a > 0 else {\n      HERE\n    }\n  }\n}',
    ],
    [
      'a.scala',
      'f 2-6',
      'object A {\n  private[b] def f[T](a: T): T = {\n    if (a) {\n      HERE\n    }\n  }\n}',
    ],
    [
      'a.scala',
      'f 2-5',
      'object A:\n  def f(a: Int): Int =\n    if a > 0 then\n      HERE\n    else 0\n  def g = 1',
    ],
    [
      'a.dart',
      'f 2-7',
      'class A {\n  @override\n  Future<Map<A, B>> f({int a = 1}) async {\n    return Column(\n      child: HERE,\n    );\n  }\n}',
    ],
    ['a.dart', 'a 2-4', 'class A {\n  int get a => b(\n    HERE,\n  );\n}'],
    ['a.dart', 'A.of 2-6', 'class A {\n  A.of(this.b) {\n    if (b) {\n      HERE;\n    }\n  }\n}'],
    ['A.cs', 'F 3-5', 'class A {\n  public int B { get; set; }\n  void F() {\n    HERE;\n  }\n}'],
    [
      'A.cs',
      'F 4-6',
      'class A {\n  int this[int i] { get { return i; } }\n  B C { get; } = new B { D = 1 };\n  void F() {\n    HERE;\n  }\n}',
    ],
    [
      'A.cs',
      'B 2-8',
      'class A {\n  int B {\n    set {\n      if (value > 0) {\n        HERE;\n      }\n    }\n  }\n  void F() {\n  }\n}',
    ],
    ['A.cs', 'F 2-4', 'public int B { get; set; }\npublic void F() {\n  HERE;\n}'],
    ['a.php', 'f 3-5', '<?php class A {\n  public int $b { get => 1; }\n  function f() {\n    HERE;\n  }\n}'],
  ])('%s: %s', (path, expected, text) => {
    expect(scope(path, text)).toBe(expected);
  });
});

describe('with no named function around it', () => {
  test.each([
    [
      'a route handler',
      'a.js',
      '1-8',
      "app.get(\n  '/a',\n  (req) => {\n    db.query('b', (rows) => {\n      HERE\n    });\n  },\n);",
    ],
    [
      'a test case, not its suite',
      'a.js',
      '2-4',
      "describe('a', () => {\n  it('b', async () => {\n    HERE\n  });\n});",
    ],
    [
      'an RSpec example',
      'a.rb',
      '2-6',
      "describe A do\n  it 'b' do\n    c.each do |d|\n      HERE\n    end\n  end\nend",
    ],
    [
      'a Dart test case, not main',
      'a.dart',
      '2-6',
      "void main() {\n  test('a', () {\n    if (b) {\n      HERE;\n    }\n  });\n}",
    ],
    ['a Kotlin property', 'a.kt', 'a 1-5', 'val a by lazy {\n  if (b) {\n    HERE\n  }\n}'],
    ['an object literal', 'a.js', 'b 2-4', 'const a = {\n  b: {\n    c: HERE,\n  },\n};'],
    ['a type, not its function-typed field', 'a.ts', 'A 1-3', 'type A = {\n  f: (HERE) => string;\n};'],
    ['a class', 'a.py', 'A 1-4', 'class A:\n    b = HERE\n    def f(self):\n        pass'],
    ['a struct', 'a.go', 'A 1-3', 'type A struct {\n\tHERE int\n}'],
    ['a YAML mapping', 'a.yml', 'steps 2-4', 'job:\n  steps:\n  - run: HERE\n  - run: b\n  name: c'],
    ['a JSON object', 'a.json', 'a 2-4', '{\n  "a": {\n    "b": "HERE"\n  },\n  "c": 1\n}'],
    ['an element of a component', 'a.svelte', '2-4', '<script>let a;</script>\n<div>\n  HERE\n</div>'],
  ])('the scope is %s', (_, path, expected, text) => {
    expect(scope(path, text)).toBe(expected);
  });

  test('a line at the top level, or outside the file, has none', () => {
    expect(scope('a.js', 'function f() {\n}\nHERE();')).toBeUndefined();
    expect(scope('a.cs', 'namespace A {\n  using HERE;\n}')).toBeUndefined();
    expect([0, 9].map((line) => enclosingScope('a.js', ['function f() {', '}'], line))).toEqual([
      undefined,
      undefined,
    ]);
  });
});

describe('a brace or a keyword in a literal or a comment ends nothing', () => {
  const FRAMES: Record<string, [string, string]> = {
    js: ['function f() {', '}'],
    py: ['def f():', '  pass'],
    go: ['func f() {', '}'],
    java: ['void f() {', '}'],
    cs: ['void f() {', '}'],
    cpp: ['void f() {', '}'],
    rs: ['fn f() {', '}'],
    rb: ['def f', 'end'],
    kt: ['fun f() {', '}'],
    swift: ['func f() {', '}'],
    scala: ['def f = {', '}'],
    dart: ['void f() {', '}'],
    php: ['<?php function f() {', '}'],
  };
  test.each([
    ['js', 'a("}\\"}", \'}\'); // }\n/* }\n} */'],
    ['js', 'a = `}\n${b({ c: `}${"`"}` })}\n}`;'],
    ['js', 'a = /[/}]\\/"/.test(b); return /}/;'],
    ['js', 'if (a / 2) { b = c! / 2; } d = (e) / 2; { f++ / 2 }'],
    ['py', 'a = """\ndef g():\n\\"""\n"""\n# comment'],
    ['py', 'a = (\n1,\n")") + \\\n2'],
    ['go', "a := `\\`; b := '}'; c := `\n}`"],
    ['java', 'a = """\n}"\n"""; b = \'\\\'\'; c = \'}\';'],
    ['cs', 'a = @"\\"; b = @"""\n}"; c = $"{{{d("}")}"; e = """\n}"\n""";'],
    ['cpp', "a = R\"x(\n)\"}\n)x\"; b = 1'0'0; c('}');\n#define D } \\\n }"],
    ['cpp', '#ifdef A\nif (a) {\n#else\nif (b) {\n#endif\n}\n#if 0\n}\n#endif'],
    ['rs', "let a: &'a B<'b> = r#\"\"}\"#; /* /* */ } */ let c = ('}', '\\u{7d}', \"\n}\");"],
    ['rb', "a(<<~A, <<-'B')\nend\n  A\nend \"\n  B"],
    ['rb', 'a = "#{b("}")}\nend" + %w(c (d)\nend) + $\'\n=begin\nend\n=end'],
    ['rb', "a = b.split /'/\n  c = /\nend'\n/x\n  d << E"],
    ['php', "$a = <<<'A'\n}'\n  A; # }\n$b = '\n}'; ?> } <?php"],
    ['kt', 'a = """\n}\\"""; b = "${c("}")}"; d = \'"\'\n/* /* */\n} */'],
    ['swift', 'a = """\n}\n"""; b = #"\\"#; c = #"""\n}"""\n"""#'],
    ['scala', 'a = s"""\n}\n"""; b = \'sym'],
    ['dart', "a = r'\\'; b = '''\n}${c['}']}\n''';"],
  ])('%s: %j', (extension, body) => {
    const [open, close] = FRAMES[extension];
    const end = body.split('\n').length + 3;
    expect(scope(`a.${extension}`, `${open}\n  ${body}\n  HERE\n${close}\nother()`)).toBe(`f 1-${end}`);
  });
});

test('in a patch, a scope stops at the lines left out, and an open comment does not cross them', () => {
  const lines = [undefined, 'function f() {', '  a(); /*', undefined, '}', 'function g() {', '  b();', '}'];
  expect([3, 4, 7].map((line) => enclosingScope('a.js', lines, line))).toEqual([
    { name: 'f', start: 2, end: 3 },
    undefined,
    { name: 'g', start: 6, end: 8 },
  ]);
});

test('each of 5,000 edits in 30,000 lines gets its own function', () => {
  const lines = Array.from({ length: 5000 }, (_, i) => [
    `function f${i}() {`,
    'if (a) {',
    'b();',
    '}',
    '}',
    '',
  ]).flat();
  const names = Array.from({ length: 5000 }, (_, i) => enclosingScope('a.js', lines, 6 * i + 3)?.name);
  expect(names).toEqual(Array.from({ length: 5000 }, (_, i) => `f${i}`));
});

test('nesting 30,000 deep does not overflow the stack', () => {
  const lines = ['function f() {', ...Array(30_000).fill('if (a) {'), ...Array(30_001).fill('}')];
  expect(enclosingScope('a.js', lines, 30_000)).toEqual({ name: 'f', start: 1, end: 60_002 });
});

test.each([
  ['brackets', '{'.repeat(3_000_000)],
  ['text', 'a'.repeat(9_000_000)],
])('a line with megabytes of %s leaves the code before it readable', (_, line) => {
  expect(enclosingScope('a.js', ['function f() {', '}', line], 1)).toEqual({ name: 'f', start: 1, end: 2 });
});

test('for any text, lexing keeps every line its length, and a scope holds its line', () => {
  const pieces =
    `{ } ( ) [ ] " ' \` \${ #{ / /* */ // # \\ <<~A A <<<A ?> <?php <script> </script> """ r#" @" $" %w( => ; : =
    f def function func fn class if do end #if #else #endif 😀`.split(/\s+/);
  const text = fc.array(fc.constantFrom(...pieces, ' ', ' ', '\n', '\n', '\n  '), {
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(fc.constantFrom(...PATHS), text, (path, parts) => {
      const lines = parts.join('').split('\n');
      const language = languageOf(path);
      const code = language ? codeOnly(path, language, `${lines.join('\n')}\n`).split('\n') : [...lines, ''];
      expect(code.map((line) => line.length)).toEqual([...lines, ''].map((line) => line.length));
      for (let line = 1; line <= lines.length; line++) {
        const { start, end } = enclosingScope(path, lines, line) ?? { start: line, end: line };
        expect(1 <= start && start <= line && line <= end && end <= lines.length).toBe(true);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
