//! Where one number on a line ends, and the next begins.

/// Any of these beside a space shows that the number goes on.
const OPERATORS: &str = "*×·⋅∗^/";
const SIGNS: &str = "+-−–";

/// Whether a character separates two cells, given the text before it and after it.
type Rule<'a> = &'a dyn Fn(&str, char, &str) -> bool;

/// Space, and the invisible characters that editors leave at the ends of a line or a file.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{1A}')
}

/// A digit, or a character that groups digits.
pub fn is_in_numeral(c: char) -> bool {
    c.is_ascii_digit() || c.is_whitespace() || ",'’".contains(c)
}

/// The text with ASCII in place of the full-width forms that Chinese and Japanese keyboards type.
pub fn narrow(text: &str) -> String {
    let narrow = |c| match c {
        '！'..='～' => char::from((u32::from(c) - 0xFEE0) as u8),
        '\u{3000}' => ' ',
        other => other,
    };
    text.replace('、', ", ").chars().map(narrow).collect()
}

/// The 11 of `11.0` or `11,00`, and otherwise the whole cell.
///
/// The zeros of `11.000` may be a group, and a float of more than 15 digits may have been rounded.
pub fn without_zero_decimals(cell: &str) -> &str {
    let bare = cell.trim().trim_end_matches('0');
    let mark = match (bare.chars().last(), cell.trim().len() - bare.len()) {
        (Some('.'), 1 | 2 | 4..) => '.',
        (Some(','), 1 | 2) => ',',
        _ => return cell,
    };
    let whole = &bare[..bare.len() - 1];
    let digits = whole.trim_start_matches(|c| SIGNS.contains(c));
    let is_exact = (1..=15).contains(&digits.matches(char::is_numeric).count());
    if is_exact && digits.chars().all(|c| c != mark && is_in_numeral(c)) {
        whole
    } else {
        cell
    }
}

/// The text without blanks, or empty cells, at its ends.
pub fn trim(text: &str) -> &str {
    let mut rest = text;
    loop {
        let text = rest.trim_matches(|c| is_blank(c) || c == ',' || c == ';');
        let empty_cell = text.strip_prefix("\"\"").or(text.strip_suffix("\"\""));
        match empty_cell {
            Some(shorter) => rest = shorter,
            None => return text,
        }
    }
}

/// Whether this is a blank line, or a spreadsheet's empty row.
pub fn is_empty(line: &str) -> bool {
    trim(line).is_empty()
}

/// What stands between `open` and `close`, if they are the ends of the text.
pub fn inside(text: &str, open: char, close: char) -> Option<&str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// The text inside a spreadsheet's quotes, or else all of it.
pub fn unquote(cell: &str) -> &str {
    let quoted = inside(cell, '"', '"').filter(|text| !text.contains('"'));
    quoted.unwrap_or(cell)
}

/// The cells of a line, split at the strongest kind of separator that it has.
///
/// That is a tab or a semicolon; then a comma beside a space or a quote, or any comma in
/// `csv`; then a space, unless it is inside an expression; and last a bare comma.
pub fn split(line: &str, csv: bool) -> Vec<&str> {
    let is_gap = |c: char| c == ' ' || c == '"';
    let rules: [Rule; 4] = [
        &|_, c, _| c == '\t' || c == ';',
        &|before, c, after| {
            c == ',' && (csv || before.ends_with(is_gap) || after.starts_with(is_gap))
        },
        &|before, c, after| {
            c == ' '
                && !before.ends_with(' ')
                && !continues_number(before, after.trim_start_matches(' '))
        },
        &|_, c, _| c == ',',
    ];
    let line = trim(line);
    let mut splits = rules.into_iter().map(|rule| split_by(line, rule));
    let cells = splits.find(|cells| cells.len() > 1).unwrap_or(vec![line]);
    cells.into_iter().map(unquote).collect()
}

/// Whether a space between these is inside a number: in `2^61 - 1` it is, and in `2^61 -1` not.
fn continues_number(before: &str, after: &str) -> bool {
    let is_sign = |c| SIGNS.contains(c);
    let after_sign = after.strip_prefix(is_sign).unwrap_or_default();
    before.ends_with(|c| OPERATORS.contains(c) || is_sign(c) || "(\\\n".contains(c))
        || after.starts_with(|c| OPERATORS.contains(c) || c == ')' || c == '\\')
        || after_sign.starts_with(' ')
}

/// The cells that are not empty. Nothing inside quotes or parentheses separates.
fn split_by<'a>(line: &'a str, separates: Rule) -> Vec<&'a str> {
    let (mut cells, mut start, mut is_quoted, mut depth) = (vec![], 0, false, 0);
    for (at, c) in line.char_indices() {
        let end = at + c.len_utf8();
        is_quoted ^= c == '"';
        depth += i32::from(c == '(') - i32::from(c == ')');
        if !is_quoted && depth <= 0 && separates(&line[..at], c, &line[end..]) {
            cells.push(trim(&line[start..at]));
            start = end;
        }
    }
    cells.push(trim(&line[start..]));
    cells.retain(|cell| !cell.is_empty());
    cells
}

/// The character that could be grouping the digits of this one number in threes.
pub fn grouping(text: &str) -> Option<char> {
    let text = text.strip_prefix(|c| SIGNS.contains(c)).unwrap_or(text);
    let separator = text.chars().find(|&c| c == ',' || c == ' ')?;
    let is_digits = |group: &str| group.chars().all(|c| c.is_ascii_digit());
    let (first, rest) = text.split_once(separator)?;
    let leads = is_digits(first) && (1..=3).contains(&first.len()) && !first.starts_with('0');
    let follow = rest
        .split(separator)
        .all(|group| is_digits(group) && group.len() == 3);
    (leads && follow).then_some(separator)
}

/// The characters of an expression that stand outside all parentheses, after its sign.
pub fn outermost(expression: &str) -> impl Iterator<Item = char> {
    let expression = expression.trim();
    let unsigned = expression.strip_prefix(|c| SIGNS.contains(c));
    let mut depth = 0;
    unsigned.unwrap_or(expression).chars().filter(move |&c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    })
}

/// Whether the last thing done in working out this expression is to add or subtract.
pub fn is_sum(expression: &str) -> bool {
    outermost(expression).any(|c| SIGNS.contains(c))
}

/// Whether it multiplies anything outside all parentheses.
pub fn is_product(expression: &str) -> bool {
    let plain: String = outermost(&expression.replace("**", "^")).collect();
    // A group in parentheses leaves its `)`. Unless it is a base or an exponent, it is a factor.
    let mut atoms = plain.split('^').map(str::trim);
    plain.contains(|c| c != '^' && OPERATORS.contains(c))
        || atoms.any(|atom| atom.contains(')') && atom != ")")
}
