import { defineConfig } from '@hyde/core'
import type {} from '@hyde/i18n'
import type {} from '@hyde/navigation'
import type {} from '@hyde/versions'

export default defineConfig({
  name: 'Sundial',
  description: 'Sunrise and sunset on the command line.',
  url: 'https://example.org/sundial',
  urls: { style: 'directory', frontMatter: true },
  accent: '#b45309',
  versions: { current: '2.x' },
  i18n: {
    languages: ['en', 'fr', 'ar'],
    overrides: {
      fr: {
        description: 'Le lever et le coucher du soleil en ligne de commande.',
        footer: 'Créé avec Hyde',
        sidebar: { labels: { guide: 'Guide', reference: 'Référence' } },
      },
      ar: {
        name: 'مزولة',
        description: 'الشروق والغروب في سطر الأوامر.',
        footer: 'أُنشئ باستخدام Hyde',
        sidebar: { labels: { guide: 'الدليل', reference: 'المرجع' } },
      },
    },
  },
})
