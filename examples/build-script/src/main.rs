//! Prints the media type of each file name: `cargo run -p media-type -- photo.JPG index.html`.

use std::env;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use perfect_map::Map;

static MEDIA_TYPES: Map<&str, &str> = include!(concat!(env!("OUT_DIR"), "/media_types.rs"));

fn main() -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    for path in env::args_os().skip(1).map(PathBuf::from) {
        writeln!(stdout, "{}: {}", path.display(), media_type(&path))?;
    }
    Ok(())
}

fn media_type(path: &Path) -> &'static str {
    let extension = path.extension().unwrap_or_default();
    MEDIA_TYPES.get_or(extension.as_encoded_bytes(), "application/octet-stream")
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn the_table_holds_the_first_type_of_each_extension() {
        let mut expected = HashMap::new();
        for line in include_str!("../mime.types").lines().filter(|line| !line.starts_with('#')) {
            let words: Vec<&str> = line.split_whitespace().collect();
            for extension in words.iter().skip(1) {
                expected.entry(extension.to_ascii_lowercase()).or_insert(words[0]);
            }
        }
        assert_eq!(MEDIA_TYPES.len(), expected.len());
        for (extension, media_type) in &expected {
            assert_eq!(MEDIA_TYPES.get(extension.as_str()), Some(media_type));
        }
    }

    #[test]
    fn extensions_match_in_any_case() {
        assert_eq!(media_type(Path::new("a/photo.JPG")), "image/jpeg");
        assert_eq!(media_type(Path::new("Makefile")), "application/octet-stream");
    }
}
