//! The output file. It holds either all of the old text or all of the new, whatever fails.

use std::fs::{self, OpenOptions, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

pub struct Destination<'a> {
    /// As the user spelt it, for messages.
    given: &'a Path,
    /// With links resolved, so that a link is written through and not replaced.
    path: PathBuf,
    text: String,
    permissions: Option<Permissions>,
}

impl<'a> Destination<'a> {
    /// Reads what is there now, which must be a plain file other than `input`, or nothing.
    pub fn open(given: &'a Path, input: &Path) -> Result<Self> {
        let shown = given.display();
        if fs::symlink_metadata(given).is_err_and(|error| error.kind() == io::ErrorKind::NotFound) {
            let path = resolve_new(given).with_context(|| format!("cannot create {shown}"))?;
            let (text, permissions) = (String::new(), None);
            return Ok(Self { given, path, text, permissions });
        }
        let cannot_read = || format!("cannot read {shown}");
        let metadata = fs::metadata(given).with_context(cannot_read)?;
        ensure!(
            metadata.is_file(),
            "{shown} is not a plain file; name one, or leave out -o to print"
        );
        // Comparing opens both, and a named pipe can be opened only once.
        let is_input = input.is_file() && same_file::is_same_file(given, input).unwrap_or(false);
        ensure!(!is_input, "{shown} is the data file; choose another output");
        let bytes = fs::read(given).with_context(cannot_read)?;
        Ok(Self {
            given,
            path: given.canonicalize().with_context(cannot_read)?,
            text: String::from_utf8_lossy(&bytes).into_owned(),
            permissions: Some(metadata.permissions()),
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What the file held when it was opened, but for the byte-order mark that an editor may add.
    /// It is empty if there was no file.
    pub fn text(&self) -> &str {
        self.text.trim_start_matches('\u{feff}')
    }

    pub fn replace(&self, text: &str) -> Result<()> {
        let shown = self.given.display();
        let is_locked = self.permissions.as_ref().is_some_and(Permissions::readonly);
        ensure!(!is_locked, "{shown} is read-only; make it writable, or choose another output");
        self.write_and_rename(text)
            .with_context(|| format!("cannot write {shown}, so it is unchanged"))
    }

    fn write_and_rename(&self, text: &str) -> io::Result<()> {
        let folder = self.path.parent().unwrap_or(&self.path);
        // Left to itself, `tempfile` would make a file that only its owner can read.
        let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
        let mut draft = tempfile::Builder::new().make_in(folder, create)?;
        if let Some(permissions) = &self.permissions {
            draft.as_file().set_permissions(permissions.clone())?;
        }
        draft.as_file_mut().write_all(text.as_bytes())?;
        draft.as_file().sync_all()?;
        match self.permissions {
            Some(_) => draft.persist(&self.path)?,
            None => draft.persist_noclobber(&self.path)?,
        };
        Ok(())
    }
}

fn resolve_new(path: &Path) -> io::Result<PathBuf> {
    let is_folder = path.to_string_lossy().ends_with(std::path::is_separator);
    let parts = path.parent().zip(path.file_name()).filter(|_| !is_folder);
    let (folder, name) = parts.ok_or_else(|| io::Error::other("invalid filename"))?;
    Ok(Path::new(".").join(folder).canonicalize()?.join(name))
}
