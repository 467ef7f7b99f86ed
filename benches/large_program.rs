//! One large, ordinary program, written both in Softy and in C.

/// Lines in one unit of either text.
const UNIT_LINES: usize = 25;

const SOFTY_UNIT: &str = "\
// Folds the array into a total, part NTH.
fun int foldNTH(int v[], int limit) {
    int total = NTH, best = 0;
    for (int i : (0, length(v))) {
        if (v[i] > limit && total < 100000) {
            total = total + v[i] * 3 - i;
        } ceif (v[i] < 0) {
            total = total - v[i] / 2;
        } else {
            v[i] = total - best;
        }
        if (v[i] > v[best]) {
            best = i;
        }
    }
    float scale = 1.5;
    while (total > limit) {
        total = total / 2 - 1;
        scale = scale * 1.25 + 0.5;
    }
    print(\"part %d: %d %f\\n\", NTH, total, scale);
    calls = calls + 1;
    return total + BEFORE;
}

";

const C_UNIT: &str = "\
// Folds the array into a total, part NTH.
static int foldNTH(int v[], int n, int limit) {
    int total = NTH, best = 0;
    for (int i = 0; i < n; i++) {
        if (v[i] > limit && total < 100000) {
            total = total + v[i] * 3 - i;
        } else if (v[i] < 0) {
            total = total - v[i] / 2;
        } else {
            v[i] = total - best;
        }
        if (v[i] > v[best]) {
            best = i;
        }
    }
    double scale = 1.5;
    while (total > limit) {
        total = total / 2 - 1;
        scale = scale * 1.25 + 0.5;
    }
    printf(\"part %d: %d %f\\n\", NTH, total, scale);
    calls = calls + 1;
    return total + BEFORE;
}

";

/// Each unit calls the one before it, with `arguments`.
fn units(unit: &str, count: usize, arguments: &str) -> String {
    let before = |nth: usize| {
        if nth == 0 { "0".to_owned() } else { format!("fold{}({arguments})", nth - 1) }
    };
    (0..count)
        .map(|nth| unit.replace("NTH", &nth.to_string()).replace("BEFORE", &before(nth)))
        .collect()
}

pub fn softy(lines: usize) -> String {
    let count = lines / UNIT_LINES;
    let main = format!(
        "fun int main() {{\n    int v[8];\n    print(\"%d\\n\", fold{}(v, 9));\n}}\n",
        count - 1
    );
    format!("int calls;\n{}{main}", units(SOFTY_UNIT, count, "v, limit"))
}

pub fn c(lines: usize) -> String {
    let count = lines / UNIT_LINES;
    let main = format!(
        "int main(void) {{\n    int v[8] = {{0}};\n    printf(\"%d\\n\", fold{}(v, 8, 9));\n}}\n",
        count - 1
    );
    format!("#include <stdio.h>\nstatic int calls;\n{}{main}", units(C_UNIT, count, "v, n, limit"))
}
