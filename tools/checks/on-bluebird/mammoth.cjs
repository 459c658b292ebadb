const Zip = require('jszip');
const mammoth = require('mammoth');

const document = `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:body><w:p><w:r><w:t>Hello</w:t></w:r></w:p></w:body>
</w:document>`;

new Zip()
  .file('word/document.xml', document)
  .generateAsync({ type: 'nodebuffer' })
  .then(async (buffer) => {
    const conversion = mammoth.convertToHtml({ buffer });
    console.log(require('bluebird').is(conversion), (await conversion).value);
  });
