//! The lines of a file as editors and spreadsheets save it, read without waiting for its end.

use std::io::{self, BufRead, Chain, Cursor, Read};

/// In code units: room for two numbers of the largest size, grouped. The rest is not kept.
const LONGEST: usize = 1_000_000;

const RETURN: u16 = b'\r' as u16;
const FEED: u16 = b'\n' as u16;
const BACKSLASH: u16 = b'\\' as u16;

/// How `.xlsx` and `.ods` files begin, and `.xls` files.
const WORKBOOKS: [&[u8]; 2] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0"];
const UTF_32: [&[u8]; 2] = [b"\xFF\xFE\0\0", b"\0\0\xFE\xFF"];

/// A line's text, or why it has none.
type Line = Result<String, String>;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

pub struct Lines<R> {
    bytes: io::Bytes<Chain<Cursor<Vec<u8>>, R>>,
    encoding: Encoding,
    /// How many lines have ended.
    ended: u64,
    after_return: bool,
    is_over: bool,
}

impl<R: BufRead> Lines<R> {
    /// Tells the encoding from a byte-order mark, or from the zero byte in UTF-16's first character.
    pub fn new(mut reader: R) -> io::Result<Self> {
        let seen = reader.fill_buf()?;
        let is_over = seen.is_empty();
        if WORKBOOKS.iter().any(|start| seen.starts_with(start)) {
            let why = "it is a workbook or an archive; save the sheet as text, with tabs";
            return Err(io::Error::other(why));
        }
        if UTF_32.iter().any(|start| seen.starts_with(start)) {
            return Err(io::Error::other("it is in UTF-32; save it as UTF-8"));
        }
        let mut start = vec![];
        if !is_over {
            reader.by_ref().take(2).read_to_end(&mut start)?;
        }
        let encoding = match start[..] {
            [0xFF, 0xFE] | [_, 0] => Encoding::Utf16(u16::from_le_bytes),
            [0xFE, 0xFF] | [0, _] => Encoding::Utf16(u16::from_be_bytes),
            _ => Encoding::Utf8,
        };
        Ok(Self {
            bytes: Cursor::new(start).chain(reader).bytes(),
            encoding,
            ended: 0,
            after_return: false,
            is_over,
        })
    }

    /// The next line and its number. One that ends in a backslash, as `bc`'s do, goes on below.
    pub fn next(&mut self) -> io::Result<Option<(u64, Line)>> {
        let (number, mut units, mut last) = (self.ended + 1, vec![], None);
        while let Some(mut unit) = self.unit()? {
            let after_return = std::mem::replace(&mut self.after_return, unit == RETURN);
            if unit == FEED && after_return {
                continue;
            }
            if unit == FEED || unit == RETURN {
                self.ended += 1;
                if last != Some(BACKSLASH) {
                    return Ok(Some((number, self.decode(&units))));
                }
                unit = FEED;
            }
            last = Some(unit);
            if units.len() <= LONGEST {
                units.push(unit);
            }
        }
        Ok(last.map(|_| (number, self.decode(&units))))
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        // A terminal would go on reading after its end of file.
        if self.is_over {
            return Ok(None);
        }
        let byte = self.bytes.next();
        self.is_over = byte.is_none();
        byte.transpose()
    }

    fn unit(&mut self) -> io::Result<Option<u16>> {
        const UNPAIRED: u16 = 0xD800;
        Ok(match (self.byte()?, self.encoding) {
            (Some(first), Encoding::Utf16(join)) => Some(
                self.byte()?
                    .map_or(UNPAIRED, |second| join([first, second])),
            ),
            (byte, _) => byte.map(u16::from),
        })
    }

    fn decode(&self, units: &[u16]) -> Line {
        if units.len() > LONGEST {
            return Err("it is too long: the limit is 1,000,000 characters".into());
        }
        // A name in a legacy code page does no harm in a column that is not read.
        Ok(match self.encoding {
            Encoding::Utf8 => {
                let bytes: Vec<_> = units.iter().map(|&unit| unit as u8).collect();
                String::from_utf8_lossy(&bytes).into()
            }
            Encoding::Utf16(_) => String::from_utf16_lossy(units),
        })
    }
}
