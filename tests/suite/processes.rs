//! What `--build` may replace, and how `--run` ends.
#![cfg(unix)]

use crate::support::*;
use std::io::{BufRead, BufReader, Read};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};

const HELLO: &str = "fun int main() { print(\"hi\"); }";

fn script(folder: &Folder, name: &str, body: &str) -> String {
    folder.write(name, format!("#!/bin/sh\n{body}\n"));
    std::fs::set_permissions(folder.path(name), std::fs::Permissions::from_mode(0o755)).unwrap();
    folder.path(name).to_str().unwrap().to_owned()
}

#[test]
fn a_name_of_our_choosing_replaces_only_an_executable() {
    let folder = Folder::with("foo.c", "mine");
    folder.write("p.sy", HELLO);
    script(&folder, "tool", "echo mine");
    for (source, kept) in [("foo.c.sy", "foo.c"), ("p.sy.sy", "p.sy"), ("tool.sy", "tool")] {
        folder.write(source, HELLO);
        let before = read(folder.path(kept));
        let done = folder.run(&["--build", source]);
        assert!(
            done.status == Some(2) && done.err.contains(kept) && done.err.contains("-o"),
            "{done:?}"
        );
        assert_eq!(read(folder.path(kept)), before);
    }
    for arguments in
        [&["--build", "p.sy"][..], &["--build", "p.sy"], &["--build", "p.sy", "-o", "foo.c"]]
    {
        assert_eq!(folder.run(arguments).status, Some(0));
    }
}

#[test]
fn output_goes_through_a_dangling_link() {
    let folder = Folder::with("p.sy", HELLO);
    std::fs::create_dir(folder.path("links")).unwrap();
    symlink("../target.c", folder.path("links/second")).unwrap();
    symlink("links/second", folder.path("first")).unwrap();
    symlink("circle", folder.path("circle")).unwrap();
    assert_eq!(folder.run(&["p.sy", "-o", "first"]).status, Some(0));
    assert!(read(folder.path("target.c")).contains("printf") && folder.path("first").is_symlink());
    assert!(folder.run(&["p.sy", "-o", "circle"]).err.contains("cannot write"));
}

#[test]
fn a_debugger_s_files_come_with_the_executable() {
    let folder = Folder::with("p.sy", HELLO);
    let compiler = script(
&folder,
"fake-cc",
"while [ \"$1\" != -o ]; do shift; done; echo program > \"$2\"
echo 'Microsoft C/C++ MSF' > \"$2.pdb\"
mkdir -p \"$2.dSYM/Contents/Resources/DWARF\"; echo lines > \"$2.dSYM/Contents/Resources/DWARF/${2##*/}\"",
);
    let build = || folder.run(&["--build", "-g", "--cc", &compiler, "p.sy", "-o", "out"]);
    assert_eq!([build().status, build().status], [Some(0); 2]);
    assert_eq!(read(folder.path("out.dSYM/Contents/Resources/DWARF/out")), "lines\n");
    assert!(read(folder.path("out.pdb")).starts_with("Microsoft"));
    folder.write("out.pdb", "a protein");
    assert_eq!((build().status, read(folder.path("out.pdb"))), (Some(2), "a protein".into()));
    assert!(folder.run(&["--build", "--cc", "true", "p.sy"]).err.contains("made no executable"));
}

fn start(prefix: &[&str], arguments: &[&str], folder: &Folder, scratch: &Folder) -> Child {
    let words = [prefix, &[env!("CARGO_BIN_EXE_softy2c")], arguments].concat();
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).current_dir(folder.path("")).env("TMPDIR", scratch.path(""));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn send(signal: i32, process: u32) {
    let status = Command::new("sh").args(["-c", &format!("kill -{signal} {process}")]).status();
    assert!(status.unwrap().success());
}

/// Waits until every process that holds the pipe has ended.
fn rest_of(mut pipe: impl Read + Send + 'static) -> String {
    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        let mut text = String::new();
        sender.send(pipe.read_to_string(&mut text).map(|_| text).unwrap())
    });
    receiver.recv_timeout(std::time::Duration::from_secs(60)).expect("a process was left running")
}

const WAITS: &str = "fun int main() { int n; print(\"?\"); read(n); print(\"%d\", n); }";

#[test]
fn ending_a_run_ends_the_program_and_shows_in_the_status() {
    let kill = cfg!(target_os = "linux").then_some(9);
    for signal in [1, 15].into_iter().chain(kill) {
        let (folder, scratch) = (Folder::with("p.sy", WAITS), Folder::new());
        let mut child = start(&[], &["--run", "p.sy"], &folder, &scratch);
        // Held open, so that the program would wait for ever.
        let (_input, mut output) = (child.stdin.take(), child.stdout.take().unwrap());
        output.read_exact(&mut [0]).unwrap();
        send(signal, child.id());
        assert_eq!(
            (child.wait().unwrap().signal(), rest_of(output)),
            (Some(signal), String::new())
        );
        assert!(signal == 9 || scratch.names().is_empty());
    }
}

#[test]
fn nohup_keeps_the_program_running() {
    let (folder, scratch) = (Folder::with("p.sy", WAITS), Folder::new());
    let mut child = start(&["nohup"], &["--run", "p.sy"], &folder, &scratch);
    let mut output = child.stdout.take().unwrap();
    output.read_exact(&mut [0]).unwrap();
    send(1, child.id());
    std::io::Write::write_all(&mut child.stdin.take().unwrap(), b"7\n").unwrap();
    assert_eq!((child.wait().unwrap().code(), rest_of(output)), (Some(0), "7".into()));
}

#[test]
fn an_interrupted_compiler_has_not_failed() {
    let (folder, scratch) = (Folder::with("p.sy", HELLO), Folder::new());
    let compiler = script(&folder, "ended-cc", "kill -TERM $$");
    let done = start(&[], &["--build", "--cc", &compiler, "p.sy"], &folder, &scratch)
        .wait_with_output()
        .unwrap();
    assert_eq!(
        (done.status.signal(), done.stderr, scratch.names().len()),
        (Some(15), Vec::new(), 0)
    );
}

#[test]
fn a_crash_gets_a_sentence() {
    let folder = Folder::with(
        "p.sy",
        "fun int main() { int v[1], n; read(n); v[n] = 1; print(\"%d\", v); }",
    );
    let done = finish(
        folder.softy2c(&["--run", "-g", "--checks", "none", "p.sy"]).write_stdin("2000000000"),
    );
    assert!(
        done.status > Some(128) && done.err.starts_with("error: the program crashed"),
        "{done:?}"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_a_fault_and_a_closed_pipe_is_not() {
    let folder = Folder::with("short.sy", HELLO);
    folder.write("endless.sy", "fun int main() { while (true) { print(\"y\\n\"); } }");
    let shell =
        |line: &str| finish(folder.command("sh").args(["-c", line, env!("CARGO_BIN_EXE_softy2c")]));
    for name in ["short.sy", "endless.sy"] {
        let done = shell(&format!("\"$0\" --run {name} > /dev/full"));
        let message =
            format!("{name}: runtime error: the output could not be written; is the disk full?\n");
        assert_eq!((done.status, done.err), (Some(70), message));
    }
    for line in [
        "\"$0\" --run endless.sy | head -1",
        "\"$0\" --build endless.sy; trap '' PIPE; ./endless | head -1",
    ] {
        assert_eq!(shell(line), Done { status: Some(0), out: "y\n".into(), err: String::new() });
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_shows_a_prompt_at_once() {
    if has_tool("script") {
        let folder = Folder::with("p.sy", "fun int main() { print(\"wait!\"); while (true) { } }");
        assert_eq!(folder.run(&["--build", "p.sy"]).status, Some(0));
        let mut command = Command::new("script");
        command
            .args(["-qfc", "timeout --foreground 60 ./p", "/dev/null"])
            .current_dir(folder.path(""));
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut shown = Vec::new();
        BufReader::new(child.stdout.take().unwrap()).read_until(b'!', &mut shown).unwrap();
        child.kill().and_then(|()| child.wait()).unwrap();
        assert_eq!(shown, b"wait!");
    }
}
