//! Markdown tables that also line up in a terminal.

use std::fmt;

/// The first column is aligned to the left and the others to the right. A column with nothing
/// under its head is left out.
pub struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(heads: impl IntoIterator<Item = impl ToString>) -> Self {
        let heads = heads.into_iter().map(|head| head.to_string());
        Self { rows: vec![heads.collect()] }
    }

    /// Adds a row. Cells left out at its end are blank.
    pub fn row(&mut self, name: &str, cells: impl IntoIterator<Item = String>) {
        let mut row: Vec<String> = std::iter::once(name.to_owned()).chain(cells).collect();
        row.resize(self.rows[0].len(), String::new());
        self.rows.push(row);
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widest = |at: usize| self.rows.iter().map(|row| row[at].len()).fold(1, usize::max);
        let is_filled = |at: &usize| self.rows[1..].iter().any(|row| !row[*at].is_empty());
        let columns: Vec<_> =
            (1..self.rows[0].len()).filter(is_filled).map(|at| (at, widest(at))).collect();
        for (number, row) in self.rows.iter().enumerate() {
            write!(f, "| {:1$} |", row[0], widest(0))?;
            for &(at, width) in &columns {
                write!(f, " {:>width$} |", row[at])?;
            }
            if number == 0 {
                write!(f, "\n|{}|", "-".repeat(widest(0) + 2))?;
                for (_, width) in &columns {
                    write!(f, "{}:|", "-".repeat(width + 1))?;
                }
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

/// A number with commas between its thousands.
pub fn grouped(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}
