//! The page of `--emit html`, in a real browser.

use crate::support::*;
use crate::views::PROGRAM;
use softy2c::Stage;

/// Runs after the page's own script, and leaves its findings in the title.
const PROBE: &str = r#"<script>
const rows = (line) => [...document.querySelectorAll(`.exact [data-line="${line}"]`)];
const shown = (element) => element.getClientRects().length > 0;
const colour = (element) => getComputedStyle(element).backgroundColor;
const note = () => (shown(panel) ? panel.textContent : "");
const findings = { quiet: note() === "" && ![...document.querySelectorAll(".notes")].some(shown) };
const resting = colour(rows(3)[0].querySelector(".c"));
rows(3)[0].querySelector(".source code").dispatchEvent(new MouseEvent("mouseover", { bubbles: true }));
findings.pointing = colour(rows(3)[0].querySelector(".c")) !== resting && note().includes("never checks an index");
rows(1)[0].dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
findings.focusing = rows(1)[0].tabIndex === 0 && note().includes("is a pointer") && !rows(3)[0].classList.contains("lit");
findings.text = rows(5)[0].textContent.includes('"<' + '/script>"') && !document.querySelector("main b");
findings.folded = [...document.querySelectorAll("details")].every((details) => !details.open);
findings.fits = document.documentElement.scrollWidth <= innerWidth;
findings.offline = performance.getEntriesByType("resource").length === 0;
findings.stacked = rows(3)[0].querySelector(".c").getBoundingClientRect().left < 40;
findings.dark = Number(colour(document.body).match(/\d+/)[0]) < 100;
document.body.classList.remove("scripted");
findings.unscripted = [...document.querySelectorAll(".exact .notes")].every(shown);
const plain = document.querySelector("section.plain");
const wasHidden = !shown(plain);
document.getElementById("plain").click();
findings.switched = wasHidden && shown(plain) && !shown(rows(3)[0]) && plain.textContent.includes("v[i] = v[index_];");
document.title = Object.keys(findings).filter((name) => findings[name]).join(" ");
</script>"#;

#[test]
fn source_text_stays_text_and_nothing_is_fetched() {
    let page = output_of("<i>.sy", PROGRAM, Stage::Html);
    assert_eq!(page.matches("</script>").count(), 1);
    assert!(
        ["<b>", "<i>", "http", "src=", "href=", "url("].iter().all(|markup| !page.contains(markup))
    );
}

#[test]
#[ignore = "needs Chromium; .ci/run runs it"]
fn works_in_chromium() {
    let folder = Folder::with(
        "page.html",
        output_of("p.sy", PROGRAM, Stage::Html).replace("</body>", PROBE),
    );
    // Chromium will not start as root with its sandbox on.
    let is_root = finish(folder.command("id").arg("-u")).out.trim() == "0";
    let findings = |flags: &[&str]| {
        let mut chromium = folder.command("chromium");
        chromium.args([
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
        ]);
        chromium.args([
            "--disable-component-update",
            "--disable-sync",
            "--user-data-dir=profile",
            "--dump-dom",
        ]);
        let done = finish(
            chromium
                .args(is_root.then_some("--no-sandbox"))
                .args(flags)
                .arg(folder.path("page.html")),
        );
        done.out
            .split("<title>")
            .nth(1)
            .and_then(|rest| rest.split("</title>").next())
            .unwrap_or(&done.err)
            .to_owned()
    };
    let always = "quiet pointing focusing text folded fits offline";
    assert_eq!(findings(&["--window-size=1280,800"]), format!("{always} unscripted switched"));
    assert_eq!(
        findings(&["--window-size=500,800", "--blink-settings=preferredColorScheme=0"]),
        format!("{always} stacked dark unscripted switched")
    );
}
