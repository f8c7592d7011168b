-- Adds the stores from :first to :last, each with 100 products of 3 variants in 2 currencies, two
-- pictures, two tags and a category. Titles are drawn from the words in :words. Each word of the
-- subtitles is in a tenth of the products.
-- This spares it the checks of foreign keys, and so the triggers that fill in store_id.
SET session_replication_role = replica;
INSERT INTO product_tag (id, value) SELECT 'ptag_' || n, 'Tag ' || n FROM generate_series(0, 49) n ON CONFLICT DO NOTHING;
INSERT INTO product_collection (id, title, handle) SELECT 'pcol_' || n, 'Collection ' || n, 'collection-' || n
FROM generate_series(0, 9) n ON CONFLICT DO NOTHING;
INSERT INTO product_category (id, name, handle, mpath, is_active, is_internal, rank)
SELECT 'pcat_' || n, 'Category ' || n, 'category-' || n, 'pcat_' || n || '.', true, false, n
FROM generate_series(0, 49) n ON CONFLICT DO NOTHING;

CREATE TEMPORARY TABLE s AS SELECT n, 'store_' || n AS id FROM generate_series(:first, :last) n;
CREATE TEMPORARY TABLE p AS
SELECT s.n * 100 + i AS n, s.id AS store_id, 'prod_' || upper(substr(md5(s.n || '/' || i), 1, 26)) AS id
FROM s, generate_series(0, 99) i;
CREATE TEMPORARY TABLE v AS
SELECT p.id AS product_id, p.store_id, p.n, rank, size, 'variant_' || upper(substr(md5(p.id || size), 1, 26)) AS id
FROM p, unnest(ARRAY['S', 'M', 'L']) WITH ORDINALITY sizes (size, rank) ORDER BY p.n, rank;

INSERT INTO store (id, name, handle) SELECT id, 'Store ' || n, 'store-' || n FROM s;
INSERT INTO shipping_profile (id, name, type, store_id) SELECT 'sp_' || id, 'Default', 'default', id FROM s;
INSERT INTO shipping_option (id, name, region_id, profile_id, provider_id, price_type, amount, data, store_id)
SELECT 'so_' || s.id, 'Standard', region.id, 'sp_' || s.id, 'manual', 'flat_rate', 500, '{}', s.id FROM s, region;

INSERT INTO product (id, store_id, handle, status, created_at, thumbnail, title, subtitle, description)
SELECT id, store_id, 'product-' || n, 'published', now() - abs(hashtext(id)) % 10000000 * interval '1 second',
  'http://localhost/files/' || id || '-1.jpg',
  words[1 + abs(hashtext('a' || id)) % cardinality(words)] || ' ' || words[1 + abs(hashtext('b' || id)) % cardinality(words)],
  (ARRAY['walnut', 'copper', 'linen', 'marble', 'bamboo', 'cotton', 'velvet', 'leather', 'ceramic', 'silver'])[1 + abs(hashtext('c' || id)) % 10]
    || ' ' || (ARRAY['bowl', 'lamp', 'vase', 'basket', 'mirror', 'apron', 'brush', 'knife', 'shelf', 'candle'])[1 + abs(hashtext('d' || id)) % 10],
  'Made by hand in small batches, packed with care and sent within two days. Lot ' || n || '.'
FROM p, CAST(:words AS text[]) words;
INSERT INTO product_sales_channel (product_id, sales_channel_id) SELECT p.id, channel.id FROM p, sales_channel channel;
INSERT INTO product_shipping_profile (product_id, profile_id) SELECT id, 'sp_' || store_id FROM p;
INSERT INTO product_category_product (product_id, product_category_id) SELECT id, 'pcat_' || n % 50 FROM p;
INSERT INTO product_tags (product_id, product_tag_id) SELECT id, 'ptag_' || (n + i * 7) % 50 FROM p, generate_series(1, 2) i;
INSERT INTO image (id, url) SELECT 'img' || i || substr(id, 5), 'http://localhost/files/' || id || '-' || i || '.jpg' FROM p, generate_series(1, 2) i ORDER BY n;
INSERT INTO product_images (product_id, image_id) SELECT id, 'img' || i || substr(id, 5) FROM p, generate_series(1, 2) i ORDER BY n;
INSERT INTO product_option (id, title, product_id) SELECT 'opt' || substr(id, 5), 'Size', id FROM p;

INSERT INTO product_variant (id, product_id, title, sku, variant_rank, inventory_quantity, store_id)
SELECT id, product_id, size, 'SKU-' || n || '-' || size, rank, 1000000, store_id FROM v;
INSERT INTO product_option_value (id, value, option_id, variant_id)
SELECT 'optval' || substr(id, 8), size, 'opt' || substr(product_id, 5), id FROM v;
INSERT INTO money_amount (id, currency_code, amount)
SELECT 'ma' || substr(id, 8) || code, code, 1000 + n % 5000 FROM v, unnest(ARRAY['usd', 'eur']) code;
INSERT INTO product_variant_money_amount (id, variant_id, money_amount_id)
SELECT 'pvma' || substr(id, 8) || code, id, 'ma' || substr(id, 8) || code FROM v, unnest(ARRAY['usd', 'eur']) code;

DROP TABLE s, p, v;
