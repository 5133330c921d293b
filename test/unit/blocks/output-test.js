import { module, test } from "qunit";
import { isOutput, kindOfText } from "../../../discourse/lib/blocks/output";
import { BRACES, SCRIPT } from "../../helpers/changes";

const OUTPUT = {
  "a traceback": `Traceback (most recent call last):
  File "shop.py", line 9, in <module>
    total = add_up(basket)
  File "shop.py", line 4, in add_up
    return sum(item.price for item in basket)
AttributeError: 'str' object has no attribute 'price'`,
  "a compiler's errors": `blink.ino:12:3: error: 'ledPin' was not declared in this scope
   digitalWrite(ledPin, HIGH);
   ^~~~~~`,
  "a Java stack": `java.lang.IllegalStateException: closed
\tat shop.Till.open(Till.java:31)
\tat shop.Main.main(Main.java:8)`,
  "a log with times": `2031-04-08T22:03:58Z listening, port=80
2031-04-08T22:03:59Z ready`,
  "a log with levels": "[INFO] Starting\n[WARN] No cache\n[INFO] Done",
  "a list of packages": "Package  Version\n-------  -------\nnumpy    1.26.4",
  "a session": ">>> total = 3\n>>> total + 1\n4",
  "a trace of system calls": `access("/etc/shop", R_OK) = -1 ENOENT (No such file)
openat(AT_FDCWD, "shop.ini", O_RDONLY) = 3
close(3)                               = 0`,
  "a failure in pytest": `________ test_total ________
    def test_total():
>       assert total([1]) == 2
E       assert 1 == 2`,
  "an error of R": "Error in total(rows) : invalid argument\nExecution halted",
  "an error of bash": "till.sh: line 3: rows: unbound variable",
  "a complaint": "Could not open the port\nRetrying in a moment",
};

const SOURCE = {
  "code that handles errors": `try:
    load()
except OSError as error:
    # The file could not be read.
    print("ERROR: cannot read", error)
    raise ValueError("failed")`,
  "code with its error under it": `import math
radius = input()
area = math.pi * radius ** 2
print(area)
TypeError: unsupported operand`,
  "assignments to an array": "grid(1, 2) = 0\ngrid(2, 2) = -1",
  "a query": "SELECT name,\n  error\nFROM jobs\nWHERE id = 3;",
  settings: "server:\n  port: 80\n  name: shop",
  commands: "git fetch upstream\ngit checkout main",
  nothing: "",
};

module("Code Lines | output", function () {
  test("what a program printed", function (assert) {
    for (const [name, text] of Object.entries(OUTPUT)) {
      assert.true(isOutput(text.split("\n")), name);
    }
  });

  test("what a person wrote", function (assert) {
    for (const [name, text] of Object.entries(SOURCE)) {
      assert.false(isOutput(text.split("\n")), name);
    }
  });

  test.each(
    "the kind of a block",
    {
      Python: [SCRIPT.join("\n"), "code"],
      JavaScript: [BRACES.join("\n"), "code"],
      YAML: ["web:\n  image: nginx\n  ports:\n    - 80\n  user: www", "code"],
      SQL: ["SELECT name\nFROM users\nWHERE admin\nORDER BY name", "code"],
      XML: ["<list>\n  <item>one</item>\n  <item>two</item>\n</list>", "code"],
      shell: ["cd build\ncmake -G Ninja ..\nninja\nls -l", "code"],
      "a traceback": [
        'Traceback (most recent call last):\n  File "a.py", line 1, in <module>\n    f(x)\nNameError: no f',
        "output",
      ],

      "a report": [
        "Checking disk - OK\nChecking net - OK\nAll done",
        "unknown",
      ],

      "a table": ["| in | out |\n+----+-----+\n| A1 | B2  |", "unknown"],
      "a list of folders": [
        "config:\n  /etc/app\n  /opt/app\n  /srv",
        "unknown",
      ],

      "a tree": ["app/\n├── main.py\n└── tests/\n    └── a.py", "unknown"],
      "code under many comments": [
        "# One.\n# Two.\n# Three.\n# Four.\nrun()",
        "code",
      ],

      "comments alone": ["# One.\n# Two.", "unknown"],
    },
    (assert, [text, kind]) =>
      assert.strictEqual(kindOfText(text.split("\n")), kind)
  );
});
