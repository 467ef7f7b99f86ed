//! With `-g`, gdb works in terms of the source file.

use crate::support::*;

const PROGRAM: &str = "\
fun int twice(int number) {
    int doubled = number * 2;
    return doubled;
}

fun int main() {
    int total;
    for (int i : (1, 4)) {
        total = total + twice(i);
    }
    print(\"%d\", total);
}
";

#[test]
fn gdb_breaks_steps_and_prints_by_name() {
    if !has_tool("gdb") {
        return;
    }
    let (sources, elsewhere) = (Folder::with("p.sy", PROGRAM), Folder::new());
    assert_eq!(
        elsewhere.run(&["--build", "-g", sources.path("p.sy").to_str().unwrap()]).status,
        Some(0)
    );
    let commands = [
        "break p.sy:2",
        "run",
        "next",
        "print doubled",
        "delete",
        "break p.sy:11",
        "continue",
        "print total",
    ];
    let session = finish(
        elsewhere
            .command("gdb")
            .args(["-batch", "-nx"])
            .args(commands.iter().flat_map(|command| ["-ex", command]))
            .arg("./p"),
    );
    for expected in [
        "twice (number=1) at ",
        "p.sy:2\n",
        "3\t    return doubled;",
        "$1 = 2",
        "11\t    print(\"%d\", total);",
        "$2 = 12",
    ] {
        assert!(session.out.contains(expected), "{expected}: {session:?}");
    }
}
