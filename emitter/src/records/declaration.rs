//! The attributes, the visibility and the name of a struct, a field or a named row.

use crate::scan::{is_punct, ungrouped};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;

/// The traits that every type of record has.
const IMPLEMENTED: [&str; 7] = ["Clone", "Copy", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd"];

/// What the user wrote to declare an item.
pub struct Declaration {
    /// What stands between the brackets of each attribute, docs included.
    pub attributes: Vec<TokenStream>,
    /// Such as `pub`, or nothing.
    pub visibility: TokenStream,
    /// The name.
    pub name: Ident,
}

impl Declaration {
    /// The name without any `r#`.
    pub fn plain_name(&self) -> String {
        self.name.to_string().trim_start_matches("r#").into()
    }

    /// All the attributes, and these docs if there are none among them.
    pub(super) fn attributes_or(&self, docs: &str) -> TokenStream {
        let has_docs = self.attributes.iter().any(is_docs);
        let docs = (!has_docs).then(|| doc_comment(docs));
        let attributes = self.attributes.iter().filter(|it| name_of(it) != "no_debug");
        let attributes = attributes.map(|it| without_implemented_traits(it, self.has_debug()));
        quote!(#docs #(#[#attributes])*)
    }

    /// The attributes that a second item takes over. An `expect` is met only once.
    pub(super) fn shared_attributes(&self) -> TokenStream {
        let is_shared = |it: &&TokenStream| !is_docs(it) && name_of(it) != "expect";
        let attributes = self.attributes.iter().filter(is_shared);
        quote!(#(#[#attributes])*)
    }

    /// The lint levels, for an impl.
    pub(super) fn lint_levels(&self) -> TokenStream {
        let is_level =
            |it: &&TokenStream| matches!(&*name_of(it), "allow" | "warn" | "deny" | "forbid");
        let levels = self.attributes.iter().filter(is_level);
        quote!(#(#[#levels])*)
    }

    /// The `cfg` attributes of a build script. A macro has applied its own by now.
    pub(super) fn conditions(&self) -> TokenStream {
        let conditions = self.attributes.iter().filter(|it| name_of(it) == "cfg");
        quote!(#(#[#conditions])*)
    }

    /// Whether `Debug` is generated, which `#[no_debug]` on the struct turns off.
    pub(super) fn has_debug(&self) -> bool {
        self.attributes.iter().all(|attribute| name_of(attribute) != "no_debug")
    }

    pub(super) fn is_deprecated(&self) -> bool {
        self.attributes.iter().any(|attribute| name_of(attribute) == "deprecated")
    }
}

/// The attribute that `/// text` stands for.
pub(super) fn doc_comment(text: &str) -> TokenStream {
    let line = format!(" {text}");
    quote!(#[doc = #line])
}

fn name_of(attribute: &TokenStream) -> String {
    ungrouped(attribute.clone()).first().map(ToString::to_string).unwrap_or_default()
}

fn is_docs(attribute: &TokenStream) -> bool {
    let tokens = ungrouped(attribute.clone());
    matches!(&tokens[..], [TokenTree::Ident(name), mark, ..] if name == "doc" && is_punct(mark, '='))
}

/// People write `#[derive(Clone, Debug)]` out of habit, and it would conflict with our impls.
fn without_implemented_traits(attribute: &TokenStream, has_debug: bool) -> TokenStream {
    let tokens = ungrouped(attribute.clone());
    let [TokenTree::Ident(name), TokenTree::Group(list)] = &tokens[..] else {
        return attribute.clone();
    };
    if name != "derive" {
        return attribute.clone();
    }
    let is_kept = |path: &&[TokenTree]| {
        let last = path.first().and_then(|word| ungrouped(word.clone().into()).pop());
        !last.is_some_and(|word| {
            let word = word.to_string();
            IMPLEMENTED.contains(&&*word) || has_debug && word == "Debug"
        })
    };
    let paths = Vec::from_iter(list.stream());
    let kept = paths.split_inclusive(|token| is_punct(token, ',')).filter(is_kept);
    let kept = Group::new(list.delimiter(), kept.flatten().cloned().collect());
    quote!(#name #kept)
}
