//! What stands above and below a table: titles, opening comments and footers.

use perfect_map_codegen::files::{Format, Reader};

use crate::check;

#[test]
fn a_footer_is_not_taken_for_an_entry_in_silence() {
    let lists = Reader::new().header(true).value_lists().clone();
    for (footer, keys, line, lines) in [
        ("\nExported 2026-01-05\n", "Exported 2026-01-05=[]", 4, 1),
        (",,\nExported,,\n,,\n", "Exported=[]", 4, 1),
        ("End\n", "End=[]", 3, 1),
        ("```\n", "```=[]", 3, 1),
        ("\nSource: us\nPage 1\n", "Source: us=[]|Page 1=[]", 4, 2),
        ("\nExported on,Monday\n", "Exported on=['Monday']", 4, 1),
    ] {
        let text = format!("name,a,b\nweb,80,81\n{footer}");
        let entries = format!("web=['80', '81']|{keys}");
        let warning = format!(
            "t.csv:{line}: this row is read as an entry, but could start a footer; \
             set `footer` to {lines},…"
        );
        check(&lists, "t.csv", &text, &format!("{entries} ! {warning}"));
        check(lists.clone().footer(0), "t.csv", &text, &entries);
        check(lists.clone().footer(lines), "t.csv", &text, "web=['80', '81']");
    }
    let too_short = "a=['1']|The end=[] ! t.csv:4: this row is read as an entry, but could start a footer; \
                     set `footer` to 2,…";
    check(lists.clone().footer(1), "t.csv", "name,a\na,1\n\nThe end\nPage 1\n", too_short);
    let reader = &Reader::new();
    check(reader, "t.csv", "key,value\na,1\n\nThe end,\n", "a=1|The end= ! t.csv:4: this row…");
    check(reader, "t.txt", "a\nb\n\nThe end\n", "a|b|The end ! t.txt:4: this row…");
    check(reader, "t.txt", "```\na\n```\n", "```|a ! t.txt:3: this row…");
    check(Reader::new().footer(1).comment('#'), "t.csv", "a,1\n\"End\n# b\n", "a=1");
    check(Reader::new().footer(9), "t.csv", "a,1\n", "t.csv: the file is empty…");
}

#[test]
fn an_entry_that_is_like_another_is_no_footer() {
    let lists = Reader::new().header(false).value_lists().clone();
    check(&lists, "t.csv", "a\nb,1\n\nc\n", "a=[]|b=['1']|c=[]");
    check(&lists, "t.csv", "a,1\n\nb c\nd,2\n", "a=['1']|b c=[]|d=['2']");
    check(&lists, "t.csv", "a,1\n\nb,2\n", "a=['1']|b=['2']");
    check(lists.clone().skip_missing(), "t.csv", "a,1\n\nThe end\n", "a=['1']");
    check(&Reader::new(), "t.txt", "a\n\nb c\nd\ne\nf\ng\nh\n", "a|b c|d|e|f|g|h");
}

#[test]
fn a_title_above_aligned_text_is_skipped() {
    let headed = Reader::new().columns(2).header(true).clone();
    for top in
        ["Our vendors\n\n", "Our vendors\n", "Vendor code\n\n", "Our vendors\nAs of 2026\n\n"]
    {
        let text = format!("{top}code  name\n0001  Acme Tools\n");
        check(&headed, "t", &text, "0001=Acme Tools");
        check(Reader::new().columns(2).key_column("code"), "t", &text, "0001=Acme Tools");
    }
    check(&headed, "t", "Our lands\n\ncode  name\nAD  Andorra\n", "AD=Andorra");
    let text = "The ports that we use\n\nservice port\nssh 22\n";
    check(Reader::new().format(Format::Columns).header(true), "t", text, "ssh=22");
}

#[test]
fn a_row_that_may_be_a_title_or_the_header_is_pointed_out() {
    let headed = Reader::new().columns(2).header(true).clone();
    let warning = "this row could be the header or a title…";
    check(&headed, "t", "Our fruit\n\nfruit colour\n", &format!("fruit=colour ! t:1: {warning}"));
    check(&headed, "t", "English French\n\nname nom\n", &format!("name=nom ! t:1: {warning}"));
    let text = "Vendors, mostly\n\ncode,name\n1,Acme\n";
    check(&headed, "t.csv", text, &format!("code=name|1=Acme ! t.csv:1: {warning}"));

    check(&headed, "t", "code name\n\nAD Andorra\n", "AD=Andorra");
    check(&headed, "t", "service port\n\nssh 22\n", "ssh=22");
    check(&headed, "t", "service port\nssh 22\n\nftp none\nweb 80\n", "ssh=22|ftp=none|web=80");
    check(&headed, "t.csv", "fruit,colour\n\napple,red\n", "apple=red");
}

#[test]
fn a_comment_with_no_space_after_its_prefix_is_pointed_out() {
    let warning = "1: this line is read as an entry, but could be a comment…";
    let merges = "#version: 0.2\na b\n# #\na c\n";
    check(&Reader::new(), "t", merges, &format!("#version: 0.2|a b|# #|a c ! t:{warning}"));
    check(Reader::new().header(true).comment_prefix(""), "t", merges, "a b|# #|a c");
    check(&Reader::new(), "t", "#v:2\na\n", &format!("#v:2|a ! t:{warning}"));

    let aligned = Reader::new().format(Format::Columns).header(false).clone();
    check(&aligned, "t", "#version 2\na b\n", &format!("#version=2|a=b ! t:{warning}"));
    check(&aligned, "t", "if 1\n#if 2\nelse 3\n", "if=1|#if=2|else=3");
    check(&aligned, "t", "#fff white\n#eee grey\n", "#fff=white|#eee=grey");
}
