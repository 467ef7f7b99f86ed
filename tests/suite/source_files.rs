//! Files as they arrive: encodings, line ends, and things that are not programs.

use crate::support::*;

const TEXT: &str = "// “ação”\nfun int main() {\n\u{a0}   print(\"não é €\\n\");\n}\n";

#[test]
fn every_encoding_and_line_end_gives_the_same_c() {
    let expected = Folder::with("p.sy", TEXT).run(&["p.sy"]);
    assert!(expected.out.contains("printf(\"não é €\\n\");"));
    for line_end in ["\n", "\r\n", "\r"] {
        let (plain, marked) =
            (TEXT.replace('\n', line_end), format!("\u{feff}{}", TEXT.replace('\n', line_end)));
        let mut forms = vec![encoding_rs::WINDOWS_1252.encode(&plain).0.into_owned()];
        for text in [&plain, &marked] {
            forms.push(text.clone().into_bytes());
            forms.extend(
                [u16::to_le_bytes, u16::to_be_bytes]
                    .map(|order| text.encode_utf16().flat_map(order).collect()),
            );
        }
        for bytes in forms {
            assert_eq!(Folder::with("p.sy", &bytes).run(&["p.sy"]), expected, "{bytes:?}");
        }
    }
}

#[test]
fn what_is_not_a_program_gets_one_sentence() {
    let files: [(&[u8], &str); 7] = [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n", "is empty"),
        (b"%PDF-1.7\n", "is a PDF"),
        (b"PK\x03\x04\x14\0word/document.xml", "is a Word"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "is a Word"),
        (b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0", "is a binary file"),
        (&vec![b' '; (64 << 20) + 1], "the limit is 64 MiB"),
    ];
    let outcomes = files.map(|(bytes, cause)| (Folder::with("p.sy", bytes).run(&["p.sy"]), cause));
    let others = [
        (Folder::new().run(&["."]), "is a folder"),
        (Folder::new().run(&["p.sy"]), "does not exist"),
    ];
    for (done, cause) in outcomes.into_iter().chain(others) {
        assert!(
            done.status == Some(2) && done.err.contains(cause) && done.err.lines().count() == 1,
            "{done:?}"
        );
    }
}
