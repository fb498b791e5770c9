import { riskyHits } from '../../src/checks/risky';
import { added, changed } from './samples';

const rulesIn = (extension: string, code: string) =>
  riskyHits(added(`a.${extension}`, code)).map(({ rule }) => rule);

const RISKY: Record<string, [string, string][]> = {
  'sql-injection': [
    ['ts', "db.query(`SELECT * FROM orders WHERE name = '${name}'`)"],
    ['js', 'db.query("select * from orders where id = " + req.params.id)'],
    ['js', 'sql += " AND owner = " + owner'],
    ['js', 'const quote = /["`]/; db.query(`DELETE FROM a WHERE id = ${id}`)'],
    ['py', 'cur.execute(f"SELECT * FROM a WHERE id = {id}")'],
    ['py', 'cur.execute("SELECT * FROM a WHERE id = %s" % id)'],
    ['py', 'cur.execute("""\n  UPDATE a SET b = {}\n""".format(b))'],
    ['py', 'cur.execute("SELECT * FROM a "\n  f"WHERE id = {id}")'],
    ['go', 'db.Query(fmt.Sprintf("SELECT a FROM b WHERE c = \'%s\'", c))'],
    ['java', 'st.executeQuery("SELECT a FROM b "\n  + "WHERE c = \'" + c + "\'");'],
    ['cs', 'new SqlCommand($"SELECT a FROM b WHERE c = {c}");'],
    ['rb', 'User.where("name = \'#{name}\'")'],
    ['rb', 'run <<~SQL\n  SELECT a FROM b WHERE c = #{c}\nSQL'],
    ['php', '$db->query("SELECT a FROM b WHERE c = $c");'],
    ['php', "$db->query('SELECT a FROM b WHERE c = ' . $_GET['c']);"],
    ['c', 'snprintf(sql, sizeof(sql), "SELECT a FROM b WHERE c = \'%s\'", c);'],
    ['rs', 'fn f<\'a>(c: &str) { query(&format!("SELECT a FROM b WHERE c = {c}")) }'],
    ['kt', 'db.rawQuery("SELECT a FROM b WHERE c = $c")'],
    ['swift', 'db.execute("SELECT a FROM b WHERE c = \\(c)")'],
    ['scala', 'run(s"SELECT a FROM b WHERE c = ${c.id}")'],
    ['dart', "db.rawQuery('SELECT a FROM b WHERE c = $c');"],
  ],
  'shell-injection': [
    ['js', 'import { exec } from "node:child_process";\nexec(`convert ${file}`)'],
    ['js', 'require("child_process").exec("ls " + dir)'],
    ['js', 'execSync(command)'],
    ['js', 'spawn("sh", ["-c", command])'],
    ['js', 'spawn("git", [ref], { shell: true })'],
    ['py', 'os.system("ping " + host)'],
    ['py', 'subprocess.run(\n  f"ping {host}",\n  shell=True,\n)'],
    ['go', 'exec.CommandContext(ctx, "sh", "-c", "ping "+host)'],
    ['java', 'Runtime.getRuntime().exec("ping " + host);'],
    ['cs', 'Process.Start("cmd.exe", "/c ping " + host);'],
    ['rb', 'system "ping #{host}"'],
    ['rb', '`ping #{host}`'],
    ['php', 'shell_exec("ping $host");'],
    ['c', 'system(command);'],
    ['rs', 'Command::new("sh")\n  .arg("-c")\n  .arg(command)'],
  ],
  eval: [
    ['js', 'eval(req.body.formula)'],
    ['js', 'new Function("a", body)'],
    ['js', 'vm.runInNewContext("x = " + text)'],
    ['py', 'exec(source)'],
    ['php', 'eval($code);'],
    ['rb', 'eval(params[:code])'],
    ['java', 'ScriptEngine engine;\nengine.eval(script);'],
  ],
  'unsafe-deserialization': [
    ['py', 'pickle.loads(request.data)'],
    ['py', 'import yaml\nyaml.load(body, Loader=yaml.Loader)'],
    ['java', 'new ObjectInputStream(socket.getInputStream())'],
    ['cs', 'new BinaryFormatter().Deserialize(stream);'],
    ['rb', 'Marshal.load(cookie)'],
    ['php', 'unserialize($_COOKIE["cart"]);'],
  ],
  'tls-off': [
    ['js', 'new Agent({ rejectUnauthorized: false })'],
    ['js', 'process.env.NODE_TLS_REJECT_UNAUTHORIZED = "0"'],
    ['py', 'requests.get(url, verify=False)'],
    ['go', '&tls.Config{InsecureSkipVerify: true}'],
    ['java', 'builder.hostnameVerifier((host, session) -> true)'],
    ['cs', 'h.ServerCertificateCustomValidationCallback = (a, b, c, d) => true;'],
    ['rb', 'http.verify_mode = OpenSSL::SSL::VERIFY_NONE'],
    ['php', 'curl_setopt($c, CURLOPT_SSL_VERIFYPEER, false);'],
    ['rs', 'builder.danger_accept_invalid_certs(true)'],
  ],
};

describe.each(Object.entries(RISKY))('%s', (rule, cases) => {
  test.each(cases)('In a .%s file, %j is a candidate', (extension, code) => {
    expect(rulesIn(extension, code)).toEqual([rule]);
  });
});

test.each([
  ['js', 'db.query("SELECT * FROM a WHERE id = ?", [id])'],
  ['js', 'sql`SELECT * FROM a WHERE id = ${id}`'],
  ['js', 'db.query(`SELECT * FROM ${TABLE} WHERE id IN (${placeholders})`)'],
  ['js', 'db.query("SELECT a FROM b " +\n  "WHERE c = $1", [c])'],
  ['js', 'say(`Select a file from ${folder}`)'],
  ['js', '// eval(input)\n/*\n eval(input)\n*/'],
  ['js', 'warn("never call eval(input)")'],
  ['js', 'import "child_process";\npattern.exec(line + "\\n")'],
  ['js', 'execSync("git status")'],
  ['js', 'execFile("git", ["show", ref])'],
  ['js', 'class A { eval(node) { return page.$eval(node); } }'],
  ['py', 'cur.execute("SELECT * FROM a WHERE id = %s", (id,))'],
  ['py', '"""\neval(text)\n"""\n# exec(text)'],
  ['py', 'def eval(model):\n  model.eval()\n  ast.literal_eval(text)'],
  ['py', 'subprocess.run(["ping", host])'],
  ['py', 'os.system("ping " + shlex.quote(host))'],
  ['py', 'import yaml\nyaml.load(body, Loader=yaml.SafeLoader)'],
  ['go', 'db.Query(fmt.Sprintf("SELECT a FROM b LIMIT %d", n))'],
  ['go', 'exec.Command("sh", "-c", "make all")'],
  ['cs', 'db.FromSqlInterpolated($"SELECT a FROM b WHERE c = {c}");'],
  ['rb', 'system("ping", host)'],
  ['php', '$pdo->exec($statement);'],
  ['scala', 'sql"SELECT a FROM b WHERE c = $c"'],
  ['kt', '@Query("SELECT a FROM $TABLE WHERE c = :c")'],
  ['md', 'eval(input)'],
])('In a .%s file, %j is no candidate', (extension, code) => {
  expect(rulesIn(extension, code)).toEqual([]);
});

test('A candidate is a claim with its CWE and the severity that it would have', () => {
  expect(riskyHits(added('a.py', 'eval(a)\nget(url, verify=False)'))).toMatchObject([
    { line: 1, severity: 'critical', explanation: expect.stringContaining('CWE-95'), identity: '' },
    { line: 2, severity: 'high', explanation: expect.stringContaining('CWE-295'), identity: '' },
  ]);
});

test('Only added lines are candidates, also within a statement', () => {
  const query = (clause: string) => `eval(a);\nquery(\`SELECT a FROM b\n  ${clause}\n\`);`;
  const hits = riskyHits(changed('a.js', query('WHERE c = 1'), query('WHERE c = ${c}')));
  expect(hits).toMatchObject([{ rule: 'sql-injection', line: 3, endLine: 3 }]);
});

test('A comment left open in one hunk does not hide the next', () => {
  expect(riskyHits(added('a.js', ['/* about', undefined, 'eval(a)']))).toMatchObject([
    { rule: 'eval', line: 3 },
  ]);
});

describe('workflows', () => {
  const title = '${{ github.event.pull_request.title }}';
  const linesIn = (text: string, path = '.github/workflows/ci.yml') =>
    riskyHits(added(path, text)).map(({ line }) => line);

  test.each([
    [`- run: echo "${title}"`, [1]],
    [`- run: |\n    make\n\n    # ${title}\n  env:\n    A: ${title}`, [4]],
    ['- with:\n    script: |\n      log("${{ github.event.comment.body }}")', [3]],
    ['- run: git push origin ${{ github.head_ref || github.ref }}', [1]],
    ['- run: echo ${{ github.event.commits[0].author.name }}', [1]],
    [`- env:\n    TITLE: ${title}\n  run: echo "$TITLE"`, []],
    ['- run: echo ${{ github.event.pull_request.number }} ${{ github.event.pull_request.head.sha }}', []],
    ["- run: echo ${{ contains(github.event.issue.title, 'bug') }}", []],
    [`# run: echo ${title}`, []],
    [`jobs:\n  run:\n    name: ${title}`, []],
  ])('%j has candidates on lines %j', (text, lines) => {
    expect(linesIn(text)).toEqual(lines);
  });

  test('A composite action is read, and other YAML is not', () => {
    expect(linesIn(`- run: echo ${title}`, 'tools/action.yaml')).toEqual([1]);
    expect(linesIn(`- run: echo ${title}`, 'docs/example.yml')).toEqual([]);
  });
});
