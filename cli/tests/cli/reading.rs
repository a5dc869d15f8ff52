//! What the command says about a file: guesses, dropped rows and refusals.

use std::fs::File;

use crate::{Folder, Run};

#[test]
fn a_guess_names_the_flags_that_settle_it_either_way() {
    // A file, then for each reading: its flags, a key and its value. The first is the guess.
    for (name, text, readings) in [
        (
            "t.txt",
            "# SQL keywords\nselect\n",
            [
                ("--comment ''", "# SQL keywords", "# SQL keywords"),
                ("--comment '#'", "select", "select"),
            ],
        ),
        ("t.txt", "#\n#\nx\n", [("--comment ''", "#", "#"), ("--comment '#'", "x", "x")]),
        (
            "t.txt",
            "a = 1\nb = 2\n",
            [("--format lines", "a = 1", "a = 1"), ("--delimiter '='", "a", "1")],
        ),
        (
            "t.txt",
            "a   1\nbb  2\n",
            [("--format lines", "a   1", "a   1"), ("--format columns", "a", "1")],
        ),
        (
            "t.txt",
            "a->b\n",
            [("--format lines", "a->b", "a->b"), ("--delimiter '->' --no-header", "a", "b")],
        ),
        (
            "t.txt",
            "ssh 22\nhttp 80\n",
            [("--format lines", "ssh 22", "ssh 22"), ("--format columns", "ssh", "22")],
        ),
        ("t.txt", "#v: 2\na b\n", [("--comment ''", "#v: 2", "#v: 2"), ("--header", "a b", "a b")]),
        (
            "t.csv",
            "key,value\na,1\n\nThe end,\n",
            [("--footer 0", "The end", ""), ("--footer 1", "a", "1")],
        ),
        ("t.csv", "Item,3D\na,1\n", [("--no-header", "Item", "3D"), ("--header", "a", "1")]),
        (
            "t.json",
            r#"[["key","value"],["a","1"]]"#,
            [("--no-header", "key", "value"), ("--header", "a", "1")],
        ),
        (
            "t.txt",
            "1  a b\n",
            [("--format lines", "1  a b", "1  a b"), ("--columns 2", "1", "a b")],
        ),
        ("t.tsv", "1,a\n2,b\n", [("--format lines", "1,a", "1,a"), ("--delimiter ','", "1", "a")]),
        (
            "t.tsv",
            "ssh\t\t22/tcp\nhttp\t\t80/tcp\n",
            [("--value-column 2", "ssh", ""), ("--format columns", "ssh", "22/tcp")],
        ),
        (
            "t.csv",
            "City,2023\nParis,68\n",
            [("--no-header", "City", "2023"), ("--header", "Paris", "68")],
        ),
        (
            "t.csv",
            "key,value\na,1 # one\n",
            [("--no-trailing-comments", "a", "1 # one"), ("--trailing-comments", "a", "1")],
        ),
        (
            "t.csv",
            "key,value\na,1 // one\n",
            [
                ("--no-trailing-comments", "a", "1 // one"),
                ("--trailing-comments --comment '//'", "a", "1"),
            ],
        ),
        (
            "t.json",
            r#"[{"value": 22, "name": "ssh"}]"#,
            [("--key-column name", "ssh", "22"), ("--key-column value", "22", "ssh")],
        ),
    ] {
        let folder = Folder::new();
        folder.write(name, text);
        let guessed = folder.run(&format!("get {name} '{}'", readings[0].1));
        assert_eq!(guessed.stdout, format!("{}\n", readings[0].2), "{text}");
        assert!(guessed.stderr.starts_with(&format!("warning: {name}:")), "{guessed:?}");
        for (flags, key, value) in readings {
            assert!(guessed.stderr.contains(flags.split(' ').next().unwrap()), "{guessed:?}");
            let settled = folder.succeeds(&format!("get {name} '{key}' {flags}"));
            assert_eq!(settled, format!("{value}\n"));
        }
    }
}

#[test]
fn keys_under_the_heading_value_get_a_note() {
    let folder = Folder::new();
    folder.write("t.csv", "value,label\n1,one\n");
    let run = folder.run("get t.csv 1 --header");
    assert_eq!(run.stdout, "one\n");
    assert!(run.stderr.starts_with("note: t.csv:1: ") && run.stderr.contains("--key-column"));
    assert_eq!(folder.succeeds("get t.csv one --key-column label"), "1\n");
}

#[test]
fn nested_data_is_sent_to_a_build_script() {
    let folder = Folder::new();
    folder.write("usb.ids", "0001  Acme Tools\n\t0002  Drill\n");
    let run = folder.run("get usb.ids 0002 --columns 2");
    assert!(run.stderr.contains("usb.ids:2: ") && run.stderr.contains("build script"), "{run:?}");
    assert_eq!(folder.succeeds("get usb.ids 0002 --columns 2 --ignore-indentation"), "Drill\n");

    for (name, text) in [("t.json", r#"{"a": {"b": {"c": 1}}}"#), ("t.toml", "[a]\nb = 1\n")] {
        folder.write(name, text);
        folder.fails(&format!("generate {name}"), 2, "build script");
    }
}

#[test]
fn a_first_object_without_its_value_is_refused() {
    let folder = Folder::new();
    folder.write("t.json", r#"[{"key": "a"}, {"key": "b", "value": 1}]"#);
    folder.fails("generate t.json", 2, "--skip-missing");
}

#[test]
fn dropped_rows_are_counted() {
    let folder = Folder::new();
    folder.write("t.csv", "key,value\na,1\n,2\nA,3\nb,\na,4\n");
    folder.fails("get t.csv a", 2, "--skip-missing");
    folder.fails("get t.csv a --skip-missing", 2, "--on-duplicate");
    for (flags, value, dropped) in [
        ("first", "1\n", "1 entry"),
        ("last", "4\n", "1 entry"),
        ("first --ignore-ascii-case", "1\n", "2 entries"),
        ("last --ignore-case", "4\n", "2 entries"),
    ] {
        let run = folder.run(&format!("get t.csv a --skip-missing --on-duplicate {flags}"));
        let notes = format!(
            "note: t.csv: dropped 2 rows with no key or no value\n\
             note: t.csv: dropped {dropped} with a duplicate key\n"
        );
        assert_eq!((run.stdout.as_str(), run.stderr), (value, notes));
    }
    folder.write("t.csv", "a,1\nb,2\na,1\n");
    assert!(folder.succeeds("generate t.csv").contains("of 2 keys"));
}

#[test]
fn a_line_that_shifts_the_indexes_gets_a_note() {
    let folder = Folder::new();
    for (name, text, flag) in [
        ("t.txt", "a\n \nb\n", "--skip-missing"),
        ("t.txt", "a\na\nb\n", "--on-duplicate first"),
        ("t.tsv", "a\t1\n\nb\t2\n", "--skip-missing"),
    ] {
        folder.write(name, text);
        let line = format!("get {name} b --collection ordered-set");
        let note = folder.run(&line).stderr;
        assert!(note.starts_with(&format!("note: {name}:2: ")) && note.contains("shift"), "{note}");
        assert!(
            note.contains(flag) && !folder.run(&format!("{line} {flag}")).stderr.contains("shift")
        );
        folder.succeeds(&format!("get {name} b"));
    }
    folder.write("t.txt", "a\nb\na\n\n");
    folder.succeeds("get t.txt b --collection ordered-set");
}

#[test]
fn a_refusal_names_the_flag_that_reads_the_file() {
    let folder = Folder::new();
    for (rows, line, flag, value) in [
        ("XAU,-\nEUR,2", "EUR --value-type u8", "--missing -", "2"),
        ("D800,a\n41,b", "41 --key-type char --key-radix 16", "--skip-surrogates", "b"),
        ("a,1\n\nEnd", "a --value-type u8", "--footer 1", "1"),
    ] {
        folder.write("t.csv", format!("key,value\n{rows}\n"));
        folder.fails(&format!("get t.csv {line}"), 2, flag.split(' ').next().unwrap());
        assert_eq!(folder.run(&format!("get t.csv {line} {flag}")).stdout.trim_end(), value);
    }
    let run = folder.run("stats t.csv --key-type text");
    assert!(run.stderr.contains("use str, bytes") && !run.stderr.contains("f32"), "{run:?}");
}

#[test]
fn code_points_make_a_text() {
    let folder = Folder::new();
    folder.write("t.csv", "key,value\n263A FE0F,0061 0062\n263A,63\n");
    folder.fails("stats t.csv --key-radix 16 --key-type char", 2, "--key-type str");
    for key in ["'263a fe0f'", "☺\u{fe0f}"] {
        assert_eq!(folder.succeeds(&format!("get t.csv {key} --key-radix 16")), "0061 0062\n");
    }
    let flags = "--key-radix 16 --value-type str --value-radix 16";
    assert!(folder.succeeds(&format!("generate t.csv {flags}")).contains("\"ab\""));
    assert!(folder.succeeds(&format!("stats t.csv {flags} --pack")).contains("values: 6 bytes"));
}

#[test]
fn a_repeated_flag_is_repeated_in_the_header() {
    let flags = "--where 'key=ssh' --where 'key=http' --missing=- --missing N/A";
    let source = Folder::new().succeeds(&format!("generate ports.csv {flags}"));
    let words = |line: &str| shlex::split(line).unwrap();
    let header = words(source.lines().nth(1).unwrap());
    assert!(header.ends_with(&words(flags)) && source.contains("of 2 keys"), "{source}");
}

#[test]
fn a_comment_has_any_prefix() {
    let folder = Folder::new();
    for prefix in ["//", "--", "REM"] {
        folder.write("t.txt", format!("{prefix} verbs\nselect\n"));
        let source = folder.succeeds(&format!("generate t.txt --comment {prefix}"));
        assert!(source.contains("of 1 key."), "{source}");
    }
    folder.fails("generate t.txt --comment --ragged", 2, "write a prefix");
    folder.fails("generate t.txt --delimiter --ragged", 2, "write the text in quotes");
}

#[test]
fn a_radix_needs_numbers() {
    let folder = Folder::new();
    folder.write("t.csv", "key,value\n004A,006A\n");
    folder.fails("generate t.csv --key-type u32", 2, "--key-radix");
    folder.fails("generate t.csv --value-type char", 2, "--value-radix");
    folder.fails("generate t.csv --key-radix 16", 2, "only integers and `char` have a radix");
    assert!(folder.succeeds("generate t.csv --value-type char --value-radix 16").contains("'j'"));
}

#[test]
fn a_huge_file_is_refused_unread() {
    let folder = Folder::new();
    File::create(folder.path("t.csv")).unwrap().set_len(2 << 30).unwrap();
    folder.fails("stats t.csv", 2, "t.csv: the file is larger than the limit");

    let mut input = File::open(folder.path("t.csv")).unwrap();
    let run = Run::of(folder.command("stats -").stdin(input.try_clone().unwrap()));
    assert!(run.stderr.contains("larger than the limit"), "{run:?}");
    assert_eq!(std::io::Seek::stream_position(&mut input).unwrap(), 0);
}

#[cfg(unix)]
#[test]
fn names_cannot_steer_the_terminal() {
    let folder = Folder::new();
    let name = "a\x1b[2J\u{202e}\n.csv";
    let lines = [
        format!("stats 'no/{name}'"),
        format!("stats '{name}'"),
        format!("generate ports.csv -o '{name}'"),
        format!("stats ports.csv '{name}'"),
    ];
    folder.write(name, "a,b\nc\n");
    for line in lines {
        let run = folder.run(&line);
        assert!(run.stderr.contains(r"a\u{1b}[2J\u{202e}\n.csv"), "{run:?}");
        assert!(!run.stderr.contains(['\x1b', '\u{202e}']), "{run:?}");
    }
}
