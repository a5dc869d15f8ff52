//! The option `#![unsafe(link_section = "name")]`, which is written as the attribute is.

use crate::report::error_at;
use proc_macro2::TokenTree;
use syn::{Error, Expr, ExprLit, Lit, Meta, MetaNameValue, Result};

const EXAMPLE: &str = "`#![unsafe(link_section = \".data.fast\")]`";

/// Checks the option, whose tokens are `whole`.
pub(super) fn check(option: &Meta, whole: &[TokenTree]) -> Result<()> {
    if option.path().is_ident("link_section") {
        let problem = format!("choosing a section is unsafe, as on a `static`; write {EXAMPLE}");
        return Err(error_at(whole, problem));
    }
    match option.require_list().and_then(|list| list.parse_args::<MetaNameValue>()) {
        Ok(setting) if setting.path.is_ident("link_section") => check_name(&setting.value),
        _ => Err(error_at(whole, format!("`unsafe` serves only to name a section: {EXAMPLE}"))),
    }
}

fn check_name(name: &Expr) -> Result<()> {
    let is_valid = |name: String| !name.is_empty() && !name.contains('\0');
    match name {
        Expr::Group(forwarded) => check_name(&forwarded.expr),
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) if is_valid(text.value()) => Ok(()),
        // The compiler expands a macro, such as `concat!`, in an attribute.
        Expr::Macro(_) => Ok(()),
        _ => {
            Err(Error::new_spanned(name, format!("expected a section's name in quotes: {EXAMPLE}")))
        }
    }
}
