//! What `generate` writes, and `--check`.

use crate::{Folder, PORTS, Run};

#[test]
fn flags_shape_the_static() {
    let folder = Folder::new();
    folder.write("8-bit words.txt", "a\nb\n");
    for (args, declared) in [
        ("ports.csv", "PORTS: ::perfect_map::Map<&str, &str>"),
        ("'8-bit words.txt'", "TABLE_8_BIT_WORDS: ::perfect_map::Set<&str>"),
        ("ports.csv --name P --collection ordered-set", "P: ::perfect_map::OrderedSet<&str>"),
        ("ports.csv --key-column value --key-type u8", "PORTS: ::perfect_map::Map<u8, &str>"),
        ("ports.csv --pack", "PORTS: ::perfect_map::Map<&str, str>"),
        ("ports.csv --pack --value-type bytes", "PORTS: ::perfect_map::Map<&str, [u8]>"),
        ("ports.csv --value-type '[u16]'", "PORTS: ::perfect_map::Map<&str, [u16]>"),
        ("ports.csv --value-column 2.. --crate-path pm", "PORTS: pm::Map<&str, pm::StrList>"),
        (
            "ports.csv --expressions --value-type '[a::B]'",
            "PORTS: ::perfect_map::Map<&str, [a::B]>",
        ),
        ("ports.csv --expressions --value-type a::B", "PORTS: ::perfect_map::Map<&str, a::B>"),
        (
            "ports.csv --collection ordered-map --crate-path pm --family dot-product",
            "PORTS: pm::OrderedMap<&str, &str, pm::family::DotProduct>",
        ),
    ] {
        let source = folder.succeeds(&format!("generate {args}"));
        assert!(source.contains(&format!("\npub static {declared} = ")), "{source}");
    }
}

#[test]
fn the_table_may_be_a_const_of_any_visibility() {
    let folder = Folder::new();
    for (flags, start) in [
        ("--const", "pub const"),
        ("--visibility 'pub(crate)'", "pub(crate) static"),
        ("--visibility 'pub(in crate::a)' --const", "pub(in crate::a) const"),
        ("--visibility ''", "static"),
    ] {
        let source = folder.succeeds(&format!("generate ports.csv {flags}"));
        assert!(source.contains(&format!("\n{start} PORTS: ")), "{source}");
    }
    for wrong in ["crate", "pub(a)", "pub(in )", "pub(in a) fn b() {} pub(self)", "pub // a"] {
        folder.fails(&format!("generate ports.csv --visibility '{wrong}'"), 2, "write `pub`");
    }
}

#[test]
fn only_text_and_lists_can_be_packed() {
    let folder = Folder::new();
    folder.write("words.txt", "a\nb\n");
    folder.fails("generate ports.csv --pack --value-type u16", 2, "only values of text");
    folder.fails("generate ports.csv --pack --collection set", 2, "only values of text");
    folder.fails("generate words.txt --pack", 2, "--collection");
    folder.fails("generate ports.csv --expressions --value-type '[str]'", 2, "'[&str]'");
}

#[test]
fn a_large_table_of_text_is_told_what_packing_would_save() {
    let folder = Folder::new();
    folder.write("t.csv", (0..2000).map(|n| format!("w{n},{n}\n")).collect::<String>());
    for command in ["generate t.csv --no-header -o t.rs", "stats t.csv --no-header"] {
        let run = folder.run(command);
        let note = "note: t.csv: --pack would save about 72 kB and 2000 relocations";
        assert!(run.status == 0 && run.stderr.starts_with(note), "{run:?}");
    }
    for flags in ["-o t.rs --check", "--pack", "--value-type '&str'", "--value-type u16"] {
        folder.succeeds(&format!("generate t.csv --no-header {flags}"));
    }
}

#[test]
fn check_and_the_header_honour_each_flag() {
    let folder = Folder::new();
    folder.write("t.txt", "a->1\t2->3 4\t\t5\n");
    let usual = "generate t.txt -o t.rs --no-header --ragged";
    for flags in [
        "--delimiter '->'",
        "--delimiter '\t\t'",
        "--columns 2",
        "--list-separator '->'",
        "--list-separator ''",
        "--list-separator '\n'",
        "--value-column 2..",
        "--value-type '[str]'",
        "--pack",
        "--const",
        "--visibility ''",
        "--visibility 'pub(crate)'",
    ] {
        folder.succeeds(&format!("{usual} {flags}"));
        folder.succeeds(&format!("{usual} {flags} --check"));
        folder.fails(&format!("{usual} --check"), 1, "t.rs is stale");

        let first = folder.read("t.rs");
        let (_, again) = first.lines().nth(1).unwrap().split_once("perfect-map ").unwrap();
        folder.write("t.rs", "");
        folder.succeeds(again);
        assert_eq!(folder.read("t.rs"), first, "{flags}");
    }
}

#[test]
fn the_output_depends_on_the_entries_and_the_seed_alone() {
    let folder = Folder::new();
    let words: String = (0..200).map(|n| format!("word{n}\n")).collect();
    folder.write("a/w.txt", &words);
    folder.write("b/w.txt", format!("\u{feff}{}", words.replace('\n', "\r\n")));
    let code = |args| folder.succeeds(args).split_once("\n\n").unwrap().1.to_owned();
    assert_eq!(code("generate a/w.txt"), code("generate b/w.txt"));
    assert_ne!(code("generate a/w.txt --seed 1"), code("generate a/w.txt --seed 2"));
}

#[test]
fn the_command_in_the_header_makes_the_same_file() {
    let folder = Folder::new();
    folder.write("data/it's.txt", "my key\t-n\n1\t2\n");
    folder.write("src/lib.rs", "");
    folder.succeeds(
        "generate -o src/t.rs --value-column=-n --delimiter '\t' --ignore-ascii-case \
         --key-column 'my key' \"data/it's.txt\"",
    );
    let first = folder.read("src/t.rs");
    let line = first.lines().nth(1).unwrap();
    let args = line.strip_prefix("// To regenerate, in this folder: perfect-map ").unwrap();
    folder.write("src/t.rs", "");
    assert_eq!(Run::of(folder.command(args).current_dir(folder.path("src"))).status, 0);
    assert_eq!(folder.read("src/t.rs"), first);
}

#[test]
fn the_layout_is_compact_unless_chosen_and_the_choice_is_in_the_header() {
    let folder = Folder::new();
    let [chosen, usual] =
        ["--layout compact", ""].map(|flag| folder.succeeds(&format!("generate ports.csv {flag}")));
    assert!(chosen.contains("generate ports.csv --layout compact\n"), "{chosen}");
    assert_eq!(chosen.replace(" --layout compact", ""), usual);

    folder.succeeds("generate ports.csv --layout fast -o t.rs");
    folder.succeeds("generate ports.csv --layout fast -o t.rs --check");
    folder.fails("generate ports.csv -o t.rs --check", 1, "t.rs is stale");
}

#[test]
fn options_cannot_leave_the_header_or_become_code() {
    let folder = Folder::new();
    folder.write("t.csv", "\"a\nfn b() {}\",value\n1,2\n");
    let source = folder.succeeds("generate t.csv --key-column 'a\nfn b() {}'");
    assert!(!source.contains("\nfn b"), "{source}");
    folder.fails("generate ports.csv --name 'A: u8 = 0; static B'", 2, "capitals");
    folder.fails("generate ports.csv --expressions --value-type 'u8 // x'", 2, "a Rust type");
    folder.fails("generate ports.csv --crate-path 'a; fn b() {}'", 2, "path");
    folder.fails("generate ports.csv --crate-path '::perfect_map // hi'", 2, "write a path");
    folder.fails("generate ports.csv --value-type Token", 2, "--expressions");
}

#[test]
fn check_tells_fresh_from_stale_and_writes_nothing() {
    let folder = Folder::new();
    let check = "generate ports.csv -o t.rs --check";
    folder.fails(check, 1, "t.rs is missing");
    assert!(!folder.path("t.rs").exists());

    folder.write("t.rs", folder.succeeds("generate ./ports.csv").replace('\n', "\r\n"));
    folder.succeeds(check);
    folder.fails(&format!("{check} --value-type u8"), 1, "t.rs is stale");

    let before = folder.read("t.rs");
    folder.write("ports.csv", format!("{PORTS}ftp,21\n"));
    folder.fails(check, 1, "t.rs is stale");
    assert_eq!(folder.read("t.rs"), before);
    folder.succeeds("generate ports.csv -o t.rs");
    folder.succeeds(check);

    folder.write("ports.csv", "key,value\na\n");
    folder.fails(check, 2, "ports.csv:2: ");
    folder.fails("generate ports.csv --check", 2, "--output");
}

#[test]
fn a_byte_order_mark_does_not_hide_generated_output() {
    let folder = Folder::new();
    folder.write("t.rs", format!("\u{feff}{}", folder.succeeds("generate ports.csv")));
    folder.succeeds("generate ports.csv -o t.rs --check");
    folder.succeeds("generate ports.csv -o t.rs --name OTHER");
    assert!(folder.read("t.rs").contains("OTHER"));
}

#[test]
fn a_dash_is_standard_output() {
    let folder = Folder::new();
    assert_eq!(folder.succeeds("generate ports.csv -o -"), folder.succeeds("generate ports.csv"));
    folder.fails("generate ports.csv -o - --check", 2, "name one with -o");
    assert!(!folder.path("-").exists());
    folder.succeeds("generate ports.csv -o ./-");
    assert!(folder.read("-").contains(" -o ./-\n"));
}

#[test]
fn every_example_in_the_help_runs() {
    let folder = Folder::new();
    folder.write("ports.csv", "key,port,value\nssh,22,22\n");
    folder.write("operators.csv", "key,value\n--,decrement\n");
    folder.write("tokens.tsv", "key\tvalue\nfn\tcrate::Token::Fn\n");
    for list in ["words.txt", "sql.txt", "ids.txt", "src/lib.rs"] {
        folder.write(list, "1\n2\n");
    }
    for subcommand in ["", "generate", "get", "stats"] {
        let help = folder.succeeds(&format!("{subcommand} --help"));
        let examples = help.lines().filter_map(|line| line.strip_prefix("  perfect-map "));
        let outputs: Vec<_> = examples.map(|example| folder.succeeds(example)).collect();
        assert!(outputs.len() >= 2, "{help}");
    }
}

#[test]
fn the_index_for_prefixes_is_recorded_and_checked() {
    let folder = Folder::new();
    folder.succeeds("generate ports.csv --prefixes -o t.rs");
    let table = folder.read("t.rs");
    assert!(table.contains("ports.csv --prefixes -o t.rs") && table.contains("from_numbers(&[3]"));
    folder.succeeds("generate ports.csv --prefixes -o t.rs --check");
    folder.fails("generate ports.csv -o t.rs --check", 1, "stale");
    let numbers =
        "generate ports.csv --prefixes --key-column value --value-column key --key-type u16";
    folder.fails(numbers, 2, "only strings and byte strings have prefixes");
}
