/**
 * Reads a file in the encoding that its byte-order mark names, else in `encoding`, else as UTF-8. `Blob.text` reads
 * only UTF-8, and `TextDecoder` does not switch encodings at a byte-order mark.
 */
export const readText = (file: Blob, encoding?: string): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error as DOMException);
    reader.readAsText(file, encoding);
  });
