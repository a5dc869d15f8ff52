//! `get` and `stats`, and the flags for reading that all commands share.

use std::fs::File;

use crate::{Folder, Run};

#[test]
fn get_tells_present_from_absent_from_wrong() {
    let folder = Folder::new();
    assert_eq!(folder.succeeds("get ports.csv ssh"), "22\n");
    assert_eq!(folder.succeeds("get ports.csv 007"), "7\n");
    for absent in ["7", "SSH", "''", "key"] {
        folder.fails(&format!("get ports.csv {absent}"), 1, "");
    }
    folder.fails("get absent.csv ssh", 2, "absent.csv: cannot read the file");
    folder.fails("get ports.csv 1 --key-type u8", 2, "ports.csv:2: key `ssh`");
    folder.fails("get ports.csv 300 --key-type u8 --key-column value", 2, "key `300`");
    folder.fails("get ports.csv", 2, "<KEY>");
}

#[test]
fn get_goes_through_the_table() {
    let folder = Folder::new();
    folder.write("errno.json", r#"[[-1, "EPERM"], [16, "EBUSY"]]"#);
    folder.write("words.txt", "Straße\nSelect\n");
    assert_eq!(folder.succeeds("get errno.json -1 --key-type i8"), "EPERM\n");
    assert_eq!(folder.succeeds("get errno.json 0x10 --key-type i8"), "EBUSY\n");
    assert_eq!(folder.succeeds("get words.txt SELECT --ignore-ascii-case"), "Select\n");
    assert_eq!(folder.succeeds("get words.txt STRASSE --ignore-case"), "Straße\n");
    folder.fails("get words.txt STRASSE --ignore-ascii-case", 1, "");
}

#[test]
fn get_and_stats_take_packed_values() {
    let folder = Folder::new();
    folder.write("t.csv", "key,value\na,10 20\nb,\n");
    // Each has three offsets of one byte. A list of two texts adds their count and one length.
    for (flags, value, size) in [
        ("--pack", "10 20\n", "8 bytes of offsets and text"),
        ("--list-separator ' '", "10\n20\n", "9 bytes of offsets and text"),
        ("--list-separator ' ' --value-type '[u8]'", "10\n20\n", "3 bytes of offsets besides"),
    ] {
        assert_eq!(folder.succeeds(&format!("get t.csv a {flags}")), value);
        let stats = folder.succeeds(&format!("stats t.csv {flags}"));
        assert!(stats.contains(&format!("\npacked values: {size}")), "{stats}");
    }
    assert_eq!(folder.succeeds("get t.csv b --list-separator ' '"), "");
    assert!(!folder.succeeds("stats t.csv").contains("packed"));
}

#[test]
fn a_guess_is_announced_and_a_flag_settles_it() {
    let folder = Folder::new();
    folder.write("t.csv", b"code,name\nAX,\xc5land\n");
    let run = Run::of(
        folder.command("get - AX --format csv").stdin(File::open(folder.path("t.csv")).unwrap()),
    );
    assert_eq!(run.stdout, "Åland\n");
    assert!(run.stderr.contains("-:1: taking this row as the header"), "{run:?}");
    assert!(run.stderr.contains("taking it as windows-1252"), "{run:?}");
    assert_eq!(folder.succeeds("get t.csv AX --header --encoding latin1"), "Åland\n");
    assert_eq!(folder.succeeds("get t.csv code --no-header --encoding latin1"), "name\n");

    folder.write("t.csv", "apple,red\nlime,green\n");
    let run = folder.run("get t.csv apple");
    assert!(run.stdout == "red\n" && run.stderr.contains("as an entry"), "{run:?}");
}

#[test]
fn an_error_names_the_flag_that_helps() {
    let folder = Folder::new();
    for (content, flags) in [
        ("a,1;2\nb,3;4\n", "--delimiter ,"),
        ("key,value\na,\"1\n", "--no-quoting"),
        ("key,value\na,1,2\n", "--ragged"),
        ("key,value\n# note\na,1\n", "--comment '#'"),
        ("a,1\nkey,value\n", "--no-header"),
    ] {
        folder.write("t.csv", content);
        folder.fails("get t.csv a", 2, flags.split(' ').next().unwrap());
        folder.succeeds(&format!("get t.csv a {flags}"));
    }
}

#[test]
fn stats_accounts_for_every_key() {
    let folder = Folder::new();
    folder.write("t.txt", (0..5000).map(|n| format!("word{n}\n")).collect::<String>());
    let stats = folder.succeeds("stats t.txt");
    let numbers = |line: &str| -> Vec<usize> {
        line.split(' ').filter_map(|word| word.parse().ok()).collect()
    };
    let row = |layout| stats.lines().find(|line| line.starts_with(layout)).unwrap();
    assert!(numbers(row("compact"))[0] < numbers(row("textbook"))[0], "{stats}");
    assert!(numbers(row("fast"))[2] >= 5000, "{stats}");
    assert!(!row("quadratic").ends_with(|c: char| c.is_ascii_digit()), "{stats}");

    let histograms: Vec<&str> = stats.split("they hold\n").skip(1).collect();
    assert_eq!(histograms.len(), 3, "{stats}");
    for histogram in histograms {
        let bars = histogram.lines().take_while(|line| !line.is_empty()).map(numbers);
        assert_eq!(bars.map(|bar| bar[0] * bar[1]).sum::<usize>(), 5000, "{stats}");
    }

    folder.write("t.txt", "a\t1\na\t2\n");
    folder.fails("stats t.txt", 2, "t.txt:2: duplicate key `a`");
}
