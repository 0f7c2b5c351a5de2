const SLICE_BYTES = 4_194_304;

const promised = <Value>(ask: (done: (result: Office.AsyncResult<Value>) => void) => void) =>
  new Promise<Value>((resolve, reject) =>
    ask(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(new Error(error.message)),
    ),
  );

/** The open workbook as Excel would save it. */
export async function readOpenFile(): Promise<Uint8Array> {
  const file = await promised<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0; index < file.sliceCount; index++) {
      const { data } = await promised<Office.Slice>((done) => file.getSliceAsync(index, done));
      bytes.set(data, index * SLICE_BYTES);
    }
    return bytes;
  } finally {
    // Office keeps only two copies open at a time.
    file.closeAsync();
  }
}
