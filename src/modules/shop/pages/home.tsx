import type { ReactElement } from "react"
import type { Hit } from "../../../types/search"
import type { PublicStore } from "../../../types/store"
import { Empty, Section } from "../components/basics"
import { ProductGrid, StoreGrid } from "../components/cards"
import { sellerSignUpLink } from "../components/footer"
import { Picture } from "../components/picture"
import { Slot } from "../components/slot"
import { FAVOURITES_PATH } from "../favourites"
import { isWebAddress, uploadPath } from "../products"
import type { Feature } from "../models/feature"
import { useShop } from "../web/shop"

interface HomeProps {
  banner?: Feature
  /** Whether any of the products is featured. */
  hasPicks: boolean
  products: Hit[]
  newest: Hit[]
  /** The newest products of the stores that the shopper follows. */
  followed?: Hit[]
  stores: PublicStore[]
}

/** The banner. Without a picture of its own, it shows the pictures of three products. */
function Hero({ banner, products }: Pick<HomeProps, "banner" | "products">): ReactElement {
  const { t, marketplace } = useShop()
  const pictures = uploadPath(banner?.picture)
    ? [banner?.picture]
    : products
        .map(({ thumbnail }) => thumbnail)
        .filter(isWebAddress)
        .slice(0, 3)
  return (
    <section className="hero">
      <div>
        <h1 dir="auto">{banner?.title ?? marketplace.description ?? t("home.title")}</h1>
        <p dir="auto">{banner ? banner.text : t("home.lead")}</p>
        <a className="button" href={banner?.link ?? "/search"}>
          {t("home.start")}
        </a>
      </div>
      {pictures.length > 0 && (
        <div className="collage">
          {pictures.map((url, index) => (
            <Picture key={index} url={url} sizes="(min-width: 900px) 560px, 90vw" isEager />
          ))}
        </div>
      )}
    </section>
  )
}

export function HomePage({
  banner,
  hasPicks,
  products,
  newest,
  followed = [],
  stores,
}: HomeProps): ReactElement {
  const shop = useShop()
  const { t, marketplace } = shop
  return (
    <>
      <Hero banner={banner} products={products} />
      {followed.length > 0 && (
        <Section title={t("home.followed")} more={`${FAVOURITES_PATH}#stores`}>
          <ProductGrid hits={followed} />
        </Section>
      )}
      {products.length ? (
        <Section title={t(hasPicks ? "home.featured" : "home.popular")} more="/search">
          <ProductGrid hits={products} />
        </Section>
      ) : (
        <Empty icon="bag" title={t("home.empty")} />
      )}
      {stores.length > 0 && (
        <Section title={t("home.stores")} more="/stores">
          <StoreGrid stores={stores} />
        </Section>
      )}
      {newest.length > 0 && (
        <Section title={t("home.new")} more="/search?order=-created_at">
          <ProductGrid hits={newest} />
        </Section>
      )}
      <Slot name="home.after" />
      <section className="invitation">
        <div>
          <h2>{t("home.sellTitle")}</h2>
          <p>{t("home.sellText", { name: marketplace.name })}</p>
        </div>
        <a className="button dark" href={sellerSignUpLink(shop)}>
          {t("nav.sell")}
        </a>
      </section>
    </>
  )
}
