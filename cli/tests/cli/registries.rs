//! The manual's command lines for published registries, on small files of the same shapes.

use std::fs;
use std::path::Path;

use crate::Folder;

/// Each file, the type of its table, and all of its entries, with `;` between the elements of a list.
const REGISTRIES: [(&str, &str, &str); 11] = [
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
         d800=<Non Private Use High Surrogate, First>",
    ),
    ("BidiMirroring.txt", "u32, u32", "28=0029|3c=003E|2209=220C"),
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

#[test]
fn each_command_line_in_the_manual_reads_its_registry() {
    let home = Path::new(env!("CARGO_MANIFEST_DIR"));
    let manual = fs::read_to_string(home.join("../docs/data-files.md")).unwrap();
    let manual = manual.replace("\r\n", "\n").replace("\\\n", "");
    let folder = Folder::new();
    for (name, types, entries) in REGISTRIES {
        folder.write(name, fs::read(home.join("tests/cli/registries").join(name)).unwrap());
        let start = format!("perfect-map generate {name} ");
        let flags = manual.lines().find_map(|line| line.strip_prefix(&start)).expect(name);

        let run = folder.run(&format!("generate {name} {flags}"));
        assert!(run.stderr.lines().all(|line| line.starts_with("note: ")), "{run:?}");
        let count = format!("of {} keys.", entries.split('|').count());
        assert!(
            run.stdout.contains(&count) && run.stdout.contains(&format!("Map<{types}>")),
            "{run:?}"
        );
        for (key, value) in entries.split('|').map(|entry| entry.split_once('=').unwrap()) {
            let run = folder.run(&format!("get {name} '{key}' {flags}"));
            assert_eq!(run.stdout, format!("{}\n", value.replace(';', "\n")), "{name}: {key}");
        }
    }
}
