//! The manual's command lines for published registries, on small files of the same shapes.

use std::fs;
use std::path::Path;

use crate::{Folder, Run};

/// Each file, the type of its table, and all of its entries, with `;` between the elements of a list.
const REGISTRIES: [(&str, &str, &str); 12] = [
    (
        "mime.types",
        "&str, &str",
        "sh=application/x-sh|jpeg=image/jpeg|jpg=image/jpeg|jpe=image/jpeg|\
         long=application/vnd.example.a-rather-long-name+xml",
    ),
    ("services", "&str, &str", "echo=7/tcp|ftp-data=20/tcp|ssh=22/tcp|http=80/tcp|www=80/tcp"),
    ("protocols", "&str, u16", "ip=0|tcp=6|ipv6-frag=44|rspf=73|manet=138"),
    (
        "UnicodeData.txt",
        "u32, str",
        "0=<control>|41=LATIN CAPITAL LETTER A|b01=ORIYA SIGN CANDRABINDU|1f600=GRINNING FACE|\
         d800=<Non Private Use High Surrogate, First>|db7f=<Non Private Use High Surrogate, Last>|\
         e000=<Private Use, First>|f8ff=<Private Use, Last>",
    ),
    ("BidiMirroring.txt", "u32, u32", "28=0029|3c=003E|2209=220C"),
    ("emoji-test.txt", "&str, &str", "😀=fully-qualified|263A FE0F=fully-qualified|☺=unqualified"),
    ("oui.csv", "u32, str", "2272=First Example Corp.|b00ef=Second, Inc|80030=Third Ltd"),
    (
        "db.json",
        "&str, &str",
        "xml=application/xml|xsl=application/xml|jpg=image/jpeg|jpeg=image/jpeg",
    ),
    (
        "dictionary.txt",
        "&str, ::perfect_map::StrList",
        "1nd=1st|teh=the|wich=which;witch|alot=a lot",
    ),
    ("words.csv", "&str, ::perfect_map::StrList", "teh=the|wich=which;witch|adn=and"),
    ("entities.json", "&str, [char]", "&Auml=Ä|&Tab;=\t|&fjlig;=f;j"),
    ("rgb.txt", "&str, [u8]", "snow=255;250;250|navy blue=0;0;128|NavyBlue=0;0;128"),
];

/// The start of each command line for ranges, its table, and keys with their values or none.
const RANGES: [(&str, &str, &str); 5] = [
    ("Scripts.txt", "RangeMap<char, str>", "41=Latin|5A=Latin|5B=|AA=Latin|Δ=Greek"),
    ("DerivedCoreProperties.txt", "RangeSet<char>", "4B=0041..005A|2B=|94D="),
    ("UnicodeData.txt --collection", "RangeMap<char, str>", "41=Lu|42=|E000=Co|F000=Co|F900="),
    ("service-names-port-numbers.csv", "RangeMap<u16, str>", "0=|80=http|123=|230=|6063=x11"),
    ("geoip", "RangeMap<u32, str>", "150=|256=AU|511=AU|1023=CN|1024="),
];

/// A folder with the file that `start` names, the rest of the manual's line, and what it generates.
fn follow_manual(start: &str) -> (Folder, String, Run) {
    let home = Path::new(env!("CARGO_MANIFEST_DIR"));
    let manual = fs::read_to_string(home.join("../docs/data-files.md")).unwrap();
    let manual = manual.replace("\r\n", "\n").replace("\\\n", "");
    let mut lines = manual.lines().filter_map(|line| line.strip_prefix("perfect-map generate "));
    let line = lines.find(|line| line.starts_with(&format!("{start} "))).expect(start);
    let (name, folder) = (line.split(' ').next().unwrap(), Folder::new());
    folder.write(name, fs::read(home.join("tests/cli/registries").join(name)).unwrap());

    let run = folder.run(&format!("generate {line}"));
    assert!(run.status == 0 && run.stderr.lines().all(|it| it.starts_with("note: ")), "{run:?}");
    (folder, line.to_owned(), run)
}

#[test]
fn each_command_line_for_ranges_reads_its_registry() {
    for (start, table, queries) in RANGES {
        let (folder, line, run) = follow_manual(start);
        assert!(run.stdout.contains(&format!("::{table} = ")), "{run:?}");
        for (key, value) in queries.split('|').map(|query| query.split_once('=').unwrap()) {
            let run = folder.run(&format!("get {line} {key}"));
            assert_eq!(
                (run.stdout.trim_end(), run.status),
                (value, value.is_empty().into()),
                "{line}"
            );
        }
    }
}

#[test]
fn the_command_line_for_records_reads_its_registry() {
    let (folder, line, run) = follow_manual("iso_3166-1.json");
    assert!(run.stdout.contains("by_alpha_2") && !run.stdout.contains("alpha_3"), "{run:?}");
    assert_eq!(folder.succeeds(&format!("get {line} AW")), "AW\t533\tAruba\t\n");
    assert_eq!(
        folder.succeeds(&format!("get {line} 20")),
        "AD\t020\tAndorra\tPrincipality of Andorra\n"
    );
}

#[test]
fn each_command_line_for_a_map_reads_its_registry() {
    for (name, types, entries) in REGISTRIES {
        let (folder, line, run) = follow_manual(name);
        let count = format!("of {} keys.", entries.split('|').count());
        assert!(
            run.stdout.contains(&count) && run.stdout.contains(&format!("Map<{types}>")),
            "{run:?}"
        );
        for (key, value) in entries.split('|').map(|entry| entry.split_once('=').unwrap()) {
            let run = folder.run(&format!("get {line} '{key}'"));
            assert_eq!(run.stdout, format!("{}\n", value.replace(';', "\n")), "{name}: {key}");
        }
    }
}
